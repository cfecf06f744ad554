import { digest } from '../../engine/problem.js';
import type { Client } from './client.js';

interface Comment {
  id: number;
  body?: string;
}

/** Anyone can paste the marker into a comment of their own, so the author must be this token too. */
async function findOwn({ octokit, repo }: Client, issue: number, marker: string): Promise<Comment | undefined> {
  const comments = await octokit.paginate(octokit.rest.issues.listComments, {
    ...repo,
    issue_number: issue,
    per_page: 100,
  });
  const marked = comments.filter(({ body }) => body?.startsWith(marker));
  const byBot = marked.find(({ user }) => user?.type === 'Bot' || user?.login.endsWith('[bot]'));
  if (byBot || marked.length === 0) return byBot;
  // Only a personal token has a user. For any other this request is refused.
  const self = await octokit.rest.users.getAuthenticated().catch(() => undefined);
  return marked.find(({ user }) => self !== undefined && user?.login === self.data.login);
}

/** A step that lints other paths keeps a comment of its own. */
export async function postComment(client: Client, markdown: string, issue: number, paths: string[]): Promise<void> {
  const { issues } = client.octokit.rest;
  const marker = `<!-- skillgate:summary ${digest(paths.join('\n'))} -->`;
  const body = `${marker}\n${markdown}`;
  const existing = await client.read(() => findOwn(client, issue, marker));
  if (existing?.body?.trim() === body.trim()) return;
  if (existing) {
    await client.write(() => issues.updateComment({ ...client.repo, comment_id: existing.id, body }));
  } else {
    const create = async (): Promise<Comment> =>
      (await issues.createComment({ ...client.repo, issue_number: issue, body })).data;
    await client.write(create, () => findOwn(client, issue, marker));
  }
}
