import { messageOf } from '../base/errors.js';
import { oncePer } from '../base/lazy.js';
import { LIMITS } from '../base/limits.js';
import { looksBinary } from '../parse/encoding.js';
import { Source } from '../parse/source.js';
import { type Resolution, resolve, submodulesOf } from '../tree/resolve.js';
import { isLeftOut } from '../tree/sparse.js';
import type { Tree } from '../tree/tree.js';
import { Document, type Obstacle } from './document.js';

const ALWAYS_TEXT = /\.(?:md|markdown|mdx|txt|json|ya?ml|toml|env|sh|bash|zsh|ps1|py|rb|[cm]?[jt]s)$/i;
const USUALLY_BINARY =
  /\.(?:png|jpe?g|gif|webp|ico|bmp|tiff?|pdf|zip|gz|tgz|xz|bz2|7z|jar|[ot]tf|woff2?|mp[34]|wav|mov|webm|docx|xlsx|pptx|wasm|so|dll|exe|pyc)$/i;
const OPENING_BYTES = 256;
const BINARY: Obstacle = { kind: 'binary', reason: 'is not text' };

/** A script can have any name, so the first bytes must agree with one such as "a.png". */
function opensLikeMedia(bytes: Buffer): boolean {
  return /^%PDF|^(?!#!)[\s\S]*[\0-\x08]/.test(bytes.toString('latin1', 0, OPENING_BYTES));
}

const OBSTACLES: Partial<Record<Resolution['kind'], Obstacle>> = {
  outside: { kind: 'outside', reason: 'is a link that leads out of the repository' },
  missing: { kind: 'broken-link', reason: 'is a link to nothing' },
  unknown: { kind: 'submodule', reason: 'is in a submodule that was not fetched' },
};

function contentAt(tree: Tree, written: string): Buffer | Obstacle {
  const { kind, path } = resolve(tree, written);
  if (submodulesOf(tree).has(written)) return { kind: 'submodule', reason: 'is a submodule that was not fetched' };
  if (kind === 'unknown' && isLeftOut(tree, written))
    return { kind: 'sparse', reason: 'is left out of the sparse checkout' };
  if (kind !== 'file') return OBSTACLES[kind] ?? { kind: 'unreadable', reason: 'is not a regular file' };
  if (USUALLY_BINARY.test(written) && opensLikeMedia(tree.read(path, OPENING_BYTES))) return BINARY;
  const bytes = tree.read(path, LIMITS.fileBytes + 1);
  if (!ALWAYS_TEXT.test(written) && looksBinary(bytes)) return BINARY;
  return bytes.length > LIMITS.fileBytes
    ? { kind: 'limit', reason: `is over ${LIMITS.fileBytes / 1024 ** 2} MB` }
    : bytes;
}

function unreadDocument(path: string, obstacle: Obstacle): Document {
  return new Document(new Source(path, Buffer.alloc(0)), obstacle);
}

function read(tree: Tree, path: string): Document {
  try {
    const content = contentAt(tree, path);
    return Buffer.isBuffer(content) ? new Document(new Source(path, content)) : unreadDocument(path, content);
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code ?? messageOf(error);
    return unreadDocument(path, { kind: 'unreadable', reason: `cannot be read (${cause})` });
  }
}

const documentsOf = oncePer((_: Tree) => new Map<string, Document>());

/** Reads a file once. A tree that was derived from another shares the documents of the files that are the same. */
export function documentAt(tree: Tree, path: string): Document {
  const documents = documentsOf(tree);
  let document = documents.get(path);
  if (!document) {
    document = tree.twin?.hasSame(path) ? documentAt(tree.twin.tree, path) : read(tree, path);
    documents.set(path, document);
  }
  return document;
}
