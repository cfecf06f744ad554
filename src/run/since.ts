import { UsageError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { Git } from '../tree/git.js';
import type { Workspace } from './workspace.js';

/** The commit that a change starts from, and what to do with it. */
export interface BaseRequest {
  git: Git;
  commit: string;
  onlyNew: boolean;
  /** Judge new secrets and security findings by the base's config too. */
  guard: boolean;
}

/** Starts from where HEAD left the ref, so that what happened on the ref since then does not count as a change. */
export function baseSince({ root: { location }, isInGit }: Workspace, ref: string): BaseRequest {
  if (!isInGit) throw new UsageError(`--since needs a git repository, and ${location} is not in one.`);
  const git = new Git(location);
  const commit = git.findCommit(ref);
  if (!commit && git.failure) throw new UsageError(`--since cannot read the repository: ${git.failure}.`);
  if (!commit) throw new UsageError(`--since: git knows no commit ${quote(ref)}. In a shallow clone, fetch it first.`);
  return { git, commit: git.text(['merge-base', commit, 'HEAD']) ?? commit, onlyNew: true, guard: true };
}
