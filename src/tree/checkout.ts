import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../base/lazy.js';
import { GIT_MODE, Git, splitRecord } from './git.js';
import { surelyTracked } from './tracked.js';

/** What git knows of a working copy that the disk does not show. */
export interface Checkout {
  /** An untracked file or folder that git ignores. */
  isIgnored(path: string): boolean;
  /** A folder with a committed file in it. */
  holdsTracked(folder: string): boolean;
  /** Links that were checked out as text files, as git does on Windows. */
  isFlattenedLink(path: string): boolean;
  isExecutable(path: string, onDisk: boolean): boolean | undefined;
  hasConvertedLineEnds(path: string): boolean;
}

function readGitConfig(git: Git): string {
  try {
    return readFileSync(join(git.folder, '.git', 'config'), 'utf8');
  } catch {
    // In a worktree or a submodule, .git is a file that points elsewhere.
    return git.text(['config', '--list']) ?? '';
  }
}

export function inspectCheckout(root: string): Checkout {
  const inGit = existsSync(join(root, '.git'));
  const git = new Git(root);
  const records = (...args: string[]): string[] => (inGit && git.records(['ls-files', '-z', ...args])) || [];
  const config = inGit ? readGitConfig(git) : '';
  const keepsLinks = !/symlinks ?= ?false/i.test(config);
  const keepsModes = process.platform !== 'win32' && !/filemode ?= ?false/i.test(config);
  const modes = once(
    () => new Map(records('--stage').map((record) => [splitRecord(record).path, splitRecord(record).fields[0]])),
  );
  const tracked = once(() => surelyTracked(root));
  const ignored = once(
    () =>
      new Set(
        records('--others', '--ignored', '--exclude-standard', '--directory').map((path) => path.replace(/\/$/, '')),
      ),
  );
  return {
    isIgnored: (path) => !tracked().has(path) && ignored().has(path),
    holdsTracked: (folder) =>
      tracked().has(folder) || (tracked().size === 1 && records(`:(literal)${folder}`).length > 0),
    isFlattenedLink: (path) => !keepsLinks && modes().get(path) === GIT_MODE.link,
    isExecutable(path: string, onDisk: boolean): boolean | undefined {
      if (keepsModes) return onDisk;
      return modes().has(path) ? modes().get(path) === GIT_MODE.executable : undefined;
    },
    hasConvertedLineEnds: (path) =>
      /^i\/lf +w\/crlf +(?!.*eol=crlf)/.test(records('--eol', `:(literal)${path}`)[0] ?? ''),
  };
}
