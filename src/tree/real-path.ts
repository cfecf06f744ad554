import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const swapCase = (name: string): string =>
  name.replace(/\p{L}/gu, (letter) => (letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase()));

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Windows and macOS open a file under any letter case, but a tree knows it only by the name that the disk lists. */
export function respell(path: string): string {
  const [parent, name] = [dirname(path), basename(path)];
  if (parent === path) return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  const folder = respell(parent);
  // Where case counts, the name is right already, and a large folder need not be listed.
  const names = existsSync(join(folder, swapCase(name))) ? namesIn(folder) : [];
  const listed = names.includes(name) ? name : names.find((each) => each.toLowerCase() === name.toLowerCase());
  return join(folder, listed ?? name);
}

/** An absolute path without links, spelt as on the disk. Its end need not exist. */
export function realPath(absolute: string): string {
  if (existsSync(absolute)) return respell(realpathSync(absolute));
  return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
}
