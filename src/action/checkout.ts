import { findCommit, git } from '../tree/git.js';
import type { GitHubEvent } from './event.js';

/** The base commit, or why there is none. */
export type Base = { commit: string; reason?: undefined } | { commit?: undefined; reason: string };

const DEPTHS = [50, 1000];

/** The repository that actions/checkout left, which by default holds a single commit. */
export class Checkout {
  readonly head: string | undefined;
  /** The commit object names its parents even when a shallow clone lacks them. */
  readonly parents: string[];

  constructor(
    readonly folder: string,
    private readonly token: string | undefined,
  ) {
    this.head = findCommit(folder, 'HEAD');
    const header = git(folder, ['cat-file', 'commit', 'HEAD'])?.split('\n\n', 1)[0] ?? '';
    this.parents = header.match(/(?<=^parent )\w+/gm) ?? [];
  }

  /** HEAD is GitHub's test merge of this commit into the base branch. */
  isMergeOf(commit: string): boolean {
    return this.head !== commit && this.parents.length === 2 && this.parents[1] === commit;
  }

  /** Makes sure that a commit is here, and says whether it is. */
  obtain(commit: string): boolean {
    return (
      findCommit(this.folder, commit) !== undefined ||
      (this.#fetch([commit], 1) && findCommit(this.folder, commit) !== undefined)
    );
  }

  findBase({ name, pullRequest, before }: GitHubEvent): Base {
    if (pullRequest && this.head === pullRequest.head) return this.#forkPoint(pullRequest.base, pullRequest.head);
    const isMerge = pullRequest !== undefined && this.isMergeOf(pullRequest.head);
    const commit = isMerge ? this.parents[0] : pullRequest?.base || before;
    if (!commit)
      return {
        reason: name === 'push' ? 'this push starts a new branch' : `the event ${name || '(none)'} has no base`,
      };
    return this.obtain(commit) ? { commit } : { reason: `the base commit ${commit.slice(0, 7)} could not be fetched` };
  }

  #forkPoint(base: string, head: string): Base {
    const find = (): string | undefined => git(this.folder, ['merge-base', base, head]);
    let commit = base ? find() : undefined;
    for (const depth of base ? DEPTHS : []) commit ??= this.#fetch([base, head], depth) ? find() : undefined;
    return commit ? { commit } : { reason: 'the commit where the branch left its base could not be fetched' };
  }

  #fetch(commits: string[], depth: number): boolean {
    // A depth would make a full clone shallow, and later steps may need its history.
    const isShallow = git(this.folder, ['rev-parse', '--is-shallow-repository']) === 'true';
    const args = [
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-recurse-submodules',
      ...(isShallow ? [`--depth=${depth}`] : []),
      'origin',
      ...commits,
    ];
    if (git(this.folder, args) !== undefined) return true;
    const server = process.env.GITHUB_SERVER_URL;
    if (!this.token || !server) return false;
    // The key limits the header to GitHub's own server, and the environment keeps it off the command line.
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${this.token}`).toString('base64')}`;
    const env = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: `http.${server}/.extraheader`, GIT_CONFIG_VALUE_0: header };
    return git(this.folder, args, { env }) !== undefined;
  }
}
