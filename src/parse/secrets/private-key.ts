import type { Span } from '../../base/span.js';
import { type TextIndex, watch } from '../../base/text-index.js';
import { isPatterned } from './randomness.js';

const KEY_HEADER = watch(['PRIVATE KEY-----', 'PRIVATE KEY BLOCK-----']);
const PRIVATE_KEY =
  /-----BEGIN ([A-Z ]{0,12})PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[nr]|[A-Z][\w-]{1,20}: .{1,80}\n){1,40}([A-Za-z0-9+/]{60}[A-Za-z0-9+/=\s\\]{0,8000})/g;

// A whole Ed25519 key has 64 characters. No key of these kinds fits in twice as many.
const LONG_KINDS = /RSA|DSA|OPENSSH|PGP|ENCRYPTED/;
const SHORTEST_LONG_KEY = 128;
// The smallest OpenSSH key has its header and its public half, twice, before the secret.
const OPENSSH_MAGIC = Buffer.from('openssh-key-').toString('base64');
const OPENSSH_PUBLIC_PART = 200;
const LONGEST_BLOCK = 8000;

const base64In = (text: string): string => text.replace(/\\[nr]|[^A-Za-z0-9+/]/g, '');

/** Whether a block ends before the secret part of a key would begin. */
function isStub(kind: string, base64: string): boolean {
  const opening = Buffer.from(base64.slice(0, 8), 'base64');
  // A large key opens with its own length in bytes, and its first fifth holds only public numbers.
  if (opening.readUInt16BE(0) === 0x3082) return base64.length * 0.75 < opening.readUInt16BE(2) / 5;
  if (base64.startsWith(OPENSSH_MAGIC)) return base64.length < OPENSSH_PUBLIC_PART;
  return LONG_KINDS.test(kind) && base64.length < SHORTEST_LONG_KEY;
}

/** The bodies of PEM and PGP blocks that can hold a private key. */
export function findPrivateKeys(text: string, index: TextIndex): Span[] {
  if (!index.holds(KEY_HEADER)) return [];
  return [...text.matchAll(PRIVATE_KEY)].flatMap(({ 0: whole, 1: kind = '', 2: body = '', index: offset }) => {
    const start = offset + whole.length - body.length;
    // Code may break a key into several strings, so all that stands before the closing line counts.
    const rest = text.slice(start, start + LONGEST_BLOCK);
    const closing = rest.indexOf('-----END');
    const base64 = base64In(closing < 0 ? body : rest.slice(0, closing));
    const isDummy = new Set(body).size <= 20 || isPatterned(base64) || isStub(kind, base64);
    return isDummy ? [] : { start, end: start + body.trimEnd().length };
  });
}
