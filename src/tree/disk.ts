import {
  closeSync,
  type Dirent,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
} from 'node:fs';
import { join } from 'node:path';

import { once } from '../base/lazy.js';
import { LIMITS } from '../base/limits.js';
import { ancestorsOf, isWithin, nameOf, parentOf } from '../base/paths.js';
import { type Checkout, inspectCheckout } from './checkout.js';
import type { EntryKind, Tree } from './tree.js';

export interface DiskOptions {
  /** Paths that the user named. They are walked even when git ignores them. */
  named: readonly string[];
  /** Walk nothing but the named paths, because the root is a place such as the home folder. */
  onlyNamed: boolean;
  /** Folders and links that are not walked. */
  skipped?: readonly string[];
}

type Listing = Map<string, EntryKind>;

const LONGEST_LINK = 4096;

// Reading into one large buffer spares a copy of each file, and a call for its size.
const scratch = once(() => Buffer.allocUnsafe(LIMITS.fileBytes + 1));

const childPath = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

function kindOf(entry: Dirent, path: string, checkout: Checkout): EntryKind {
  if (entry.isDirectory()) return 'folder';
  if (entry.isSymbolicLink() || checkout.isFlattenedLink(path)) return 'link';
  return entry.isFile() ? 'file' : 'special';
}

/** A glob library would miss names that hold a line break or a backslash, and would list each folder a second time. */
function walk(list: (folder: string) => Listing | undefined, isWanted: (path: string) => boolean): string[] {
  const paths: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    list(folder)?.forEach((kind, name) => {
      const path = childPath(folder, name);
      if (name !== '.git' && isWanted(path)) (kind === 'folder' ? folders : paths).push(path);
    });
  }
  return paths.sort();
}

function readOpening(file: string, limit: number): Buffer {
  const buffer = limit <= scratch().length ? scratch() : Buffer.allocUnsafe(limit);
  const descriptor = openSync(file, 'r');
  try {
    let length = 0;
    for (let count = 1; count > 0 && length < limit; length += count)
      count = readSync(descriptor, buffer, length, limit - length, null);
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

export function diskTree(root: string, { named, onlyNamed, skipped = [] }: DiskOptions): Tree {
  const checkout = inspectCheckout(root);
  const listings = new Map<string, Listing | undefined>();
  const unreadable = new Map<string, string>();

  const list = (folder: string): Listing | undefined => {
    if (listings.has(folder)) return listings.get(folder);
    let listing: Listing | undefined;
    try {
      const entries = readdirSync(`${root}/${folder}`, { withFileTypes: true });
      listing = new Map();
      for (const entry of entries) listing.set(entry.name, kindOf(entry, childPath(folder, entry.name), checkout));
    } catch (error) {
      const { code = 'unknown error' } = error as NodeJS.ErrnoException;
      const exists = listings.get(parentOf(folder))?.get(nameOf(folder)) === 'folder';
      if (exists) unreadable.set(folder, code);
    }
    listings.set(folder, listing);
    return listing;
  };

  const leadsToNamed = new Set(named.flatMap((path) => [path, ...ancestorsOf(path)]));
  const isWanted = (path: string): boolean => {
    if (nameOf(path) === 'node_modules' && !checkout.holdsTracked(path)) return false;
    if (leadsToNamed.has(path)) return true;
    if (skipped.includes(path)) return false;
    return (!onlyNamed || named.some((folder) => isWithin(folder, path))) && !checkout.isIgnored(path);
  };

  return {
    paths: walk(list, isWanted),
    unreadable,
    location: root,
    list,
    read: (path, limit) =>
      limit === undefined ? readFileSync(join(root, path)) : readOpening(`${root}/${path}`, limit),
    size: (path) => lstatSync(join(root, path)).size,
    linkTarget(path: string): string {
      const file = join(root, path);
      return lstatSync(file).isSymbolicLink() ? readlinkSync(file) : readOpening(file, LONGEST_LINK).toString();
    },
    isExecutable: (path) => checkout.isExecutable(path, (lstatSync(join(root, path)).mode & 0o111) !== 0),
    hasConvertedLineEnds: checkout.hasConvertedLineEnds,
  };
}
