import { UsageError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { findCommit, git } from '../tree/git.js';
import type { BaseRequest } from './options.js';
import type { Workspace } from './workspace.js';

/** Starts from where HEAD left the ref, so that what happened on the ref since then does not count as a change. */
export function baseSince({ root: { location }, isInGit }: Workspace, ref: string): BaseRequest {
  if (!isInGit) throw new UsageError(`--since needs a git repository, and ${location} is not in one.`);
  const commit = findCommit(location, ref);
  if (!commit) throw new UsageError(`--since: git knows no commit ${quote(ref)}. In a shallow clone, fetch it first.`);
  return { commit: git(location, ['merge-base', commit, 'HEAD']) ?? commit, onlyNew: true, guard: true };
}
