// Secrets are assembled at run time, so that the repository holds nothing that a scanner would flag.
import { createHash } from 'node:crypto';

const ALPHANUMERIC = 'ABCDEFGHJKLMNPQRSTUVWYZabcdefghijkmnpqrstuvwz23456789';

export function randomText(length, seed = 'a', alphabet = ALPHANUMERIC) {
  const bytes = createHash('shake256', { outputLength: length }).update(seed).digest();
  return [...bytes].map((byte) => alphabet[byte % alphabet.length]).join('');
}

export const githubToken = (seed = 'a') => ['ghp', randomText(36, seed)].join('_');
