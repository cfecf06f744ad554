import type { Ignore } from 'ignore';
import { oncePer } from '../../base/lazy.js';
import { ancestorsOf, joinPath, leavesRoot, relativePath } from '../../base/paths.js';
import type { Document } from '../../documents/document.js';
import { resolve } from '../../tree/resolve.js';
import type { Files } from '../file.js';

const rulesOf = oncePer(
  ({ source }: Document): Ignore => (require('ignore') as () => Ignore)().add(source.text.slice(0, 50_000)),
);

function isIgnored(files: Files, path: string): boolean {
  if (leavesRoot(path) || path === '') return false;
  return ancestorsOf(path).some((folder) => {
    const file = files.find(joinPath(folder, '.gitignore'));
    const relative = relativePath(folder, path);
    return file !== undefined && !/^\.+(?:\/|$)/.test(relative) && rulesOf(file.document).ignores(relative);
  });
}

/** A path that git ignores is one that a build or a script creates. A link to such a path waits for it too. */
export function isGenerated(files: Files, path: string): boolean {
  if (isIgnored(files, path)) return true;
  const found = resolve(files.tree, path);
  return found.kind === 'missing' && found.end !== undefined && isIgnored(files, found.end);
}
