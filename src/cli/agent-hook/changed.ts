import { existsSync, lstatSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { unique } from '../../base/collections.js';
import { Git, gitRecords } from '../../tree/git.js';
import { findGitRoot, isSharedPlace } from '../../tree/root.js';
import type { Transcript } from './transcript.js';

// Some file systems keep times only to two seconds.
const CLOCK_SLACK_MS = 2000;

/** Everything that differs from the last commit, which covers what a shell command changed. */
function uncommittedIn(repository: string): string[] {
  const git = new Git(repository);
  const staged =
    git.records(['diff-index', '-z', '--name-only', '--cached', '--ignore-submodules', 'HEAD', '--']) ??
    git.records(['ls-files', '-z']);
  const unstaged = gitRecords(repository, ['ls-files', '-z', '--modified', '--others', '--exclude-standard']);
  return [...(staged ?? []), ...(unstaged ?? [])].map((path) => join(repository, path));
}

const nearestExisting = (path: string): string => (existsSync(path) ? path : nearestExisting(dirname(path)));

/** The files that the agent may have written or deleted. A folder stands for all that is in it. */
export function changedPaths(cwd: string, { since, files }: Transcript): string[] {
  const repository = findGitRoot(cwd);
  // Without git or a transcript, nothing tells the changed files from the others.
  if (!repository && since === undefined) return isSharedPlace(cwd) ? [] : [cwd];
  const named = files
    .map((file) => resolve(cwd, file))
    .filter((file) => existsSync(file) && !lstatSync(file).isDirectory());
  // A deletion shows in the time of the folder.
  const isRecent = (path: string): boolean =>
    since === undefined || lstatSync(nearestExisting(path)).ctimeMs >= since - CLOCK_SLACK_MS;
  return unique([...(repository ? uncommittedIn(repository) : []), ...(since === undefined ? [] : named)]).filter(
    isRecent,
  );
}
