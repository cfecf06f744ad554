import { resolve } from './resolve.js';
import { type EntryKind, indexFolders, type Tree } from './tree.js';

export type MemoryFile = string | Uint8Array | { text: string; executable?: boolean } | { symlink: string };
export type MemoryFiles = Readonly<Record<string, MemoryFile>>;

function bytesOf(file: MemoryFile | undefined): Buffer {
  if (file === undefined) throw new Error('no such file');
  if (typeof file === 'string') return Buffer.from(file);
  if (file instanceof Uint8Array) return Buffer.from(file);
  return Buffer.from('text' in file ? file.text : file.symlink);
}

export function memoryTree(files: MemoryFiles): Tree {
  const kinds = Object.entries(files).map(([path, file]): [string, EntryKind] => [
    path,
    typeof file === 'object' && 'symlink' in file ? 'link' : 'file',
  ]);
  const folders = indexFolders(kinds);
  return {
    paths: Object.keys(files)
      .filter((path) => !path.split('/').includes('.git'))
      .sort(),
    unreadable: new Map(),
    list: (folder) => folders.get(folder),
    read: (path) => bytesOf(files[path]),
    size: (path) => bytesOf(files[path]).length,
    linkTarget: (path) => bytesOf(files[path]).toString(),
    isExecutable(path: string): boolean {
      const file = files[path];
      return typeof file === 'object' && 'executable' in file && file.executable === true;
    },
    hasConvertedLineEnds: () => false,
  };
}

export interface Replacement {
  bytes: Buffer;
  madeExecutable: boolean;
}

/** A tree with some files replaced, which lets fixes be linted before anything is written. */
export function overlayTree(tree: Tree, replaced: ReadonlyMap<string, Replacement>): Tree {
  return {
    ...tree,
    twin: { tree, hasSame: (path) => !replaced.has(resolve(tree, path).path ?? path) },
    read: (path, limit) => replaced.get(path)?.bytes ?? tree.read(path, limit),
    size: (path) => replaced.get(path)?.bytes.length ?? tree.size(path),
    isExecutable: (path) => replaced.get(path)?.madeExecutable || tree.isExecutable(path),
  };
}
