import { plural } from '../../base/words.js';
import type { Client } from './client.js';
import { isInDiff, type Suggestion } from './suggestion.js';

// The rest are offered on the next run.
const MOST_SUGGESTIONS = 50;

async function notYetPosted({ octokit, repo }: Client, pull: number, suggestions: Suggestion[]): Promise<Suggestion[]> {
  const comments = await octokit.paginate(octokit.rest.pulls.listReviewComments, {
    ...repo,
    pull_number: pull,
    per_page: 100,
  });
  return suggestions.filter(({ marker }) => !comments.some(({ body }) => body.includes(marker)));
}

/** Two suggestions on one line cannot both be applied. */
function withoutOverlaps(suggestions: Suggestion[]): Suggestion[] {
  const kept: Suggestion[] = [];
  for (const next of suggestions) {
    if (
      !kept.some(
        ({ path, firstLine, lastLine }) =>
          path === next.path && firstLine <= next.lastLine && next.firstLine <= lastLine,
      )
    )
      kept.push(next);
  }
  return kept;
}

export async function postSuggestions(
  client: Client,
  candidates: Suggestion[],
  pull: { number: number; head: string },
): Promise<void> {
  if (candidates.length === 0) return;
  const { octokit, repo } = client;
  const target = { ...repo, pull_number: pull.number };
  const files = await client.read(() => octokit.paginate(octokit.rest.pulls.listFiles, { ...target, per_page: 100 }));
  const patches = new Map(files.map(({ filename, patch }) => [filename, patch]));
  const inDiff = withoutOverlaps(candidates.filter((suggestion) => isInDiff(suggestion, patches.get(suggestion.path))));
  const fresh =
    inDiff.length === 0
      ? []
      : (await client.read(() => notYetPosted(client, pull.number, inDiff))).slice(0, MOST_SUGGESTIONS);
  if (fresh.length === 0) return;
  const comments = fresh.map(({ path, firstLine, lastLine, body }) => ({
    path,
    body,
    line: lastLine,
    side: 'RIGHT',
    ...(firstLine < lastLine && { start_line: firstLine, start_side: 'RIGHT' }),
  }));
  const body = `skillgate suggests ${plural(fresh.length, 'fix', 'fixes')}.`;
  await client.write<unknown>(
    () => octokit.rest.pulls.createReview({ ...target, commit_id: pull.head, event: 'COMMENT', body, comments }),
    async () => ((await notYetPosted(client, pull.number, fresh)).length === 0 ? true : undefined),
  );
}
