import { once } from '../base/lazy.js';
import { Git } from '../tree/git.js';
import type { GitHubEvent } from './event.js';
import { openObjectStore } from './object-store.js';

/** The base commit, or why there is none. */
export type Base = { commit: string; reason?: undefined } | { commit?: undefined; reason: string };

const DEPTHS = [50, 1000];

/** A repository that actions/checkout left, which by default holds a single commit. */
export class Checkout {
  /** Undefined when git cannot read the repository. */
  readonly head: string | undefined;
  /** The checkout's objects, and those that were fetched. */
  readonly store: () => Git;
  readonly #git: Git;
  /** The commit object names its parents even when a shallow clone lacks them. */
  readonly #parents: string[];

  constructor(
    readonly folder: string,
    token: string | undefined,
  ) {
    this.#git = new Git(folder);
    this.head = this.#git.findCommit('HEAD');
    const header = this.head && this.#git.text(['cat-file', 'commit', this.head])?.split('\n\n', 1)[0];
    this.#parents = header?.match(/(?<=^parent )\w+/gm) ?? [];
    this.store = once(() => (this.head ? openObjectStore(this.#git, this.head, token) : this.#git));
  }

  /** HEAD is GitHub's test merge of this commit into the base branch. */
  #isMergeOf(commit: string): boolean {
    return this.#parents.length === 2 && this.#parents[1] === commit;
  }

  /** HEAD is a commit that the event is about. */
  isAt({ name, pullRequest, commit }: GitHubEvent): boolean {
    if (pullRequest && (this.head === pullRequest.head || this.#isMergeOf(pullRequest.head))) return true;
    return commit !== undefined && this.head === commit && name !== 'pull_request_target';
  }

  /** It is a clone of the repository that the event happened in, at whatever commit. */
  isCloneFor({ pullRequest, before }: GitHubEvent): boolean {
    if (!this.head) return false;
    const path = `/${process.env.GITHUB_REPOSITORY}`.toLowerCase();
    const origin = this.#git.text(['config', '--get', 'remote.origin.url']);
    if (origin === undefined) return this.head === (pullRequest?.base ?? before);
    const address = origin.toLowerCase().replace(/(?:\.git)?\/?$/, '');
    if (address.replaceAll(':', '/').endsWith(path)) return true;
    // For an SSH address the store fetches from the event's repository, which would prove nothing.
    const known = pullRequest?.base ?? before;
    return !!known && (this.head === known || (!/^ssh:|^[^/]*@/.test(address) && this.obtain(known)));
  }

  /** HEAD is this commit or comes after it, as when an earlier step has committed. */
  contains(commit: string): boolean {
    const { head } = this;
    if (!head) return false;
    const test = (): boolean => this.store().text(['merge-base', '--is-ancestor', commit, head]) !== undefined;
    if (test()) return true;
    // The remote may not know HEAD, but it knows the commits where the shallow history ends.
    const ends = this.store().text(['rev-list', '--max-parents=0', head])?.split('\n') ?? [];
    return this.#fetch(ends, DEPTHS[0] as number) && test();
  }

  /** Makes sure that a commit is here, and says whether it is. */
  obtain(commit: string): boolean {
    const isHere = (): boolean => this.store().findCommit(commit) !== undefined;
    return this.head !== undefined && (isHere() || (this.#fetch([commit], 1) && isHere()));
  }

  findBase(event: GitHubEvent): Base {
    const { name, pullRequest, before } = event;
    if (!this.head) return { reason: this.#git.failure || 'the checkout has no commit' };
    const isMerge = pullRequest !== undefined && this.#isMergeOf(pullRequest.head);
    if (pullRequest && !isMerge) return this.#forkPoint(this.head, pullRequest);
    const commit = isMerge ? this.#parents[0] : before;
    if (!commit)
      return {
        reason: name === 'push' ? 'this push starts a new branch' : `the event ${name || '(none)'} has no base`,
      };
    return this.obtain(commit) ? { commit } : this.#notFetched(`the base commit ${commit.slice(0, 7)}`);
  }

  #forkPoint(checkedOut: string, { base, head }: { base: string; head: string }): Base {
    const find = (): string | undefined => this.store().text(['merge-base', base, checkedOut]);
    let commit = base ? find() : undefined;
    for (const depth of base ? DEPTHS : []) commit ??= this.#fetch([base, head], depth) ? find() : undefined;
    return commit ? { commit } : this.#notFetched('the commit where the branch left its base');
  }

  #notFetched(what: string): Base {
    const { failure } = this.store();
    return { reason: `${what} could not be fetched${failure && ` (${failure})`}` };
  }

  #fetch(commits: string[], depth: number): boolean {
    // A depth would cut off the history that a full clone has.
    const isShallow = this.store().text(['rev-parse', '--is-shallow-repository']) === 'true';
    return this.store().fetch(commits, isShallow ? [`--depth=${depth}`] : []);
  }
}
