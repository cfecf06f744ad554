import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { oncePer } from '../base/lazy.js';
import { Git } from './git.js';
import { hasPath, sliceUnder, type Tree } from './tree.js';

function gitFolderOf(root: string): string {
  try {
    // In a worktree or a submodule, .git is a file that points elsewhere.
    return resolve(root, readFileSync(join(root, '.git'), 'utf8').replace('gitdir:', '').trim());
  } catch {
    return join(root, '.git');
  }
}

/** The committed files that a sparse checkout did not put on the disk, sorted. */
export const leftOutOf = oncePer(({ location, twin }: Tree): readonly string[] => {
  if (twin) return leftOutOf(twin.tree);
  if (location === undefined || !existsSync(join(gitFolderOf(location), 'info', 'sparse-checkout'))) return [];
  const records = new Git(location).records(['ls-files', '-t', '-z']) ?? [];
  return records.flatMap((record) => (record.startsWith('S ') ? record.slice(2) : [])).sort();
}) as (tree: Tree) => readonly string[];

/** The repository has this file or folder, although the checkout may not. */
export function isLeftOut(tree: Tree, path: string): boolean {
  return hasPath(leftOutOf(tree), path) || sliceUnder(leftOutOf(tree), path).length > 0;
}
