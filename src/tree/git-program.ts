import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, isAbsolute, join, sep } from 'node:path';

const NAME = process.platform === 'win32' ? 'git.exe' : 'git';

export interface GitProgram {
  file: string;
  /** The PATH for what git starts in turn. */
  searchPath: string;
}

function isOutside(repository: string, path: string): boolean {
  try {
    return !join(realpathSync.native(path), sep).startsWith(join(realpathSync.native(repository), sep));
  } catch {
    return false;
  }
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/**
 * Finds git on the PATH, but never in the repository, where a change could have committed one. A bare "git" would be
 * looked for there: Windows tries the working folder first, and npx puts node_modules/.bin on the PATH.
 */
export function findGit(repository: string, searchPath = process.env.PATH ?? ''): GitProgram | undefined {
  const folders = searchPath
    .split(delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter((folder) => isAbsolute(folder) && isOutside(repository, folder));
  const file = folders
    .map((folder) => join(folder, NAME))
    .find((each) => isProgram(each) && isOutside(repository, each));
  return file === undefined ? undefined : { file, searchPath: folders.join(delimiter) };
}
