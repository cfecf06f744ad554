import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parentOf } from '../base/paths.js';

// The layout of versions 2 and 3 of git's index: https://git-scm.com/docs/index-format
const SIGNATURE = /^DIRC\0\0\0[\x02\x03]/;
const HEADER_BYTES = 12;
const FLAGS_AT = 60;
const HAS_MORE_FLAGS = 0x4000;
const NAME_LENGTH = 0xfff;

function* pathsIn(index: Buffer): Generator<string> {
  if (!SIGNATURE.test(index.toString('latin1', 0, HEADER_BYTES))) return;
  for (let left = index.readUInt32BE(8), entry = HEADER_BYTES; left > 0; left--) {
    const flags = index.readUInt16BE(entry + FLAGS_AT);
    const start = entry + FLAGS_AT + (flags & HAS_MORE_FLAGS ? 4 : 2);
    const end = start + (flags & NAME_LENGTH);
    // Longer object ids, as in a SHA-256 repository, put the name elsewhere.
    if (index.indexOf(0, start) !== end) return;
    yield index.toString('utf8', start, end);
    entry += (end - entry + 8) & ~7;
  }
}

/**
 * Files that git certainly tracks, and their folders. Reading them from the index is far quicker than starting git.
 * Any may be left out, and all are when the index has another form.
 */
export function surelyTracked(root: string): ReadonlySet<string> {
  const tracked = new Set(['']);
  try {
    for (const file of pathsIn(readFileSync(join(root, '.git', 'index')))) {
      for (let path = file; !tracked.has(path); path = parentOf(path)) tracked.add(path);
    }
  } catch {
    // A worktree keeps its index elsewhere, and a new repository has none.
  }
  return tracked;
}
