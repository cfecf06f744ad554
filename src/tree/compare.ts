import { LIMITS } from '../base/limits.js';
import { nameOf, parentOf } from '../base/paths.js';
import type { Tree } from './tree.js';

/** What is at a path, in a form to compare. Line ends are left out, since a checkout may have converted them. */
export function contentAt(tree: Tree, path: string): string | undefined {
  try {
    const kind = tree.list(parentOf(path))?.get(nameOf(path));
    if (kind === 'link') return `link ${tree.linkTarget(path)}`;
    if (kind !== 'file') return undefined;
    if (tree.size(path) > LIMITS.fileBytes) return `size ${tree.size(path)}`;
    return tree.read(path).toString('latin1').replaceAll('\r\n', '\n');
  } catch {
    return undefined;
  }
}

/** The tree that a file is first read in, which twins share. */
function originOf(tree: Tree, path: string): Tree {
  return tree.twin?.hasSame(path) ? originOf(tree.twin.tree, path) : tree;
}

export function hasSameContent(left: Tree, right: Tree, path: string): boolean {
  return originOf(left, path) === originOf(right, path) || contentAt(left, path) === contentAt(right, path);
}
