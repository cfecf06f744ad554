import { UsageError } from '../base/errors.js';
import { quote } from '../base/words.js';
import { indexFolders, type Tree } from './tree.js';

/** A tree in which one file has an editor's content. The file and its folders need not exist yet. */
export function withUnsaved(tree: Tree, path: string, bytes: Buffer): Tree {
  const added = indexFolders([[path, 'file']]);
  const listings = new Map(
    [...added].map(([folder, entries]) => [folder, new Map([...(tree.list(folder) ?? []), ...entries])]),
  );
  const fits = [...added].every(([folder, entries]) =>
    [...entries].every(([name, kind]) => (tree.list(folder)?.get(name) ?? kind) === kind),
  );
  if (!fits || path === '') throw new UsageError(`${quote(path || '.')} cannot be the name of a file.`);
  const exists = tree.paths.includes(path);
  return {
    ...tree,
    paths: exists ? tree.paths : [...tree.paths, path].sort(),
    list: (folder) => listings.get(folder) ?? tree.list(folder),
    read: (each, limit) => (each === path ? bytes : tree.read(each, limit)),
    size: (each) => (each === path ? bytes.length : tree.size(each)),
    isExecutable: (each) => (each === path && !exists ? undefined : tree.isExecutable(each)),
  };
}
