import type { Span } from '../../base/span.js';
import { TextIndex } from '../../base/text-index.js';
import { isWord, looksRandom } from './randomness.js';
import { findSecrets } from './scan.js';

const PIECE = 8;
const SHORTEST = 4;
const ANYWHERE = Symbol('anywhere');
/** A chosen password that is longer than this is matched in pieces, like a generated key. */
export const LONGEST_PHRASE = 200;

// Only ASCII, since other letters can change length with their case.
const foldCase = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

const isInWord = (text: string, offset: number): boolean => /[a-z\d]/.test(text.charAt(offset));

/** How many characters two texts share, from an offset in each, going forwards (1) or backwards (-1). */
function sharedLength(text: string, at: number, other: string, otherAt: number, step: 1 | -1): number {
  let length = 0;
  while (text[at + length * step] !== undefined && text[at + length * step] === other[otherAt + length * step])
    length++;
  return length;
}

/** Where a secret has a piece that ordinary text would not: one that is at least half generated. */
function tellingOffsets(secret: string): number[] {
  const generated = secret.replace(/[A-Za-z\d]+|./gs, (part) =>
    (part.length === 1 || isWord(part) ? '.' : '#').repeat(part.length),
  );
  return Array.from({ length: Math.max(0, secret.length - PIECE + 1) }, (_, offset) => offset).filter(
    (offset) =>
      generated.slice(offset, offset + PIECE).replaceAll('.', '').length >= PIECE / 2 &&
      new Set(secret.slice(offset, offset + PIECE)).size > 3,
  );
}

/** Phrases by their characters, so that a search takes no longer for many of them. */
interface Trie {
  next: Map<string, Trie>;
  /** Where the phrase that ends here is a secret: in some files, or `ANYWHERE`. */
  paths?: Set<string | typeof ANYWHERE>;
}

/**
 * Masks secrets in output, in any letter case, and nothing else. The masked text keeps its length.
 *
 * A message may quote only a part of a value. So a generated key is known by any piece of its generated part, but never
 * by its "https://". A chosen password is made of words, and is known only when it is whole or visibly cut short.
 */
export class Redactor {
  readonly #pieces = new Map<string, { secret: string; offset: number }>();
  readonly #phrases: Trie = { next: new Map() };
  readonly #added = new Set<string>();

  /** Adds a generated key. */
  addKey(key: string): void {
    if (this.#added.has(key)) return;
    this.#added.add(key);
    const secret = foldCase(key);
    const offsets = tellingOffsets(key);
    for (const offset of offsets) this.#pieces.set(secret.slice(offset, offset + PIECE), { secret, offset });
    if (offsets.length === 0) this.#addPhrase(secret, ANYWHERE);
  }

  /** Adds any value that a file gives as a credential, as it is meant and as JSON or a message would write it. */
  addValue(value: string, path: string): void {
    for (const written of new Set([value, JSON.stringify(value).slice(1, -1), value.replace(/\s+/g, ' ')])) {
      if (written.length > LONGEST_PHRASE || looksRandom(written, PIECE)) this.addKey(written);
      // In other files a password such as "postgres" is just a word, and masking it there would give it away.
      const isOrdinary = written.length < PIECE || /^[a-z]{1,12}$/i.test(written);
      if (written.trim().length >= SHORTEST)
        this.#addPhrase(foldCase(written).slice(0, LONGEST_PHRASE), isOrdinary ? path : ANYWHERE);
    }
  }

  /** `path` names the file that the text is from or about, if there is one. */
  redact(text: string, path?: string): string {
    const folded = foldCase(text);
    const spans = [
      ...findSecrets(text, new TextIndex(text)),
      ...this.#keysIn(folded),
      ...this.#phrasesIn(folded, path),
    ];
    let result = '';
    for (const { start, end } of spans.sort((left, right) => left.start - right.start)) {
      result += text.slice(result.length, start);
      result += text.slice(result.length, end).replace(/[^\r\n]/g, '*');
    }
    return result + text.slice(result.length);
  }

  #addPhrase(phrase: string, path: string | typeof ANYWHERE): void {
    let node = this.#phrases;
    for (const character of phrase.split('')) {
      const next = node.next.get(character) ?? { next: new Map() };
      node.next.set(character, next);
      node = next;
    }
    node.paths = (node.paths ?? new Set()).add(path);
  }

  #keysIn(text: string): Span[] {
    const spans: Span[] = [];
    for (let index = 0; this.#pieces.size > 0 && index < text.length; index++) {
      const piece = this.#pieces.get(text.slice(index, index + PIECE));
      if (!piece) continue;
      const start = index - sharedLength(text, index - 1, piece.secret, piece.offset - 1, -1);
      const end = index + sharedLength(text, index, piece.secret, piece.offset, 1);
      spans.push({ start, end });
      index = end - PIECE;
    }
    return spans;
  }

  #phrasesIn(text: string, path: string | undefined): Span[] {
    const spans: Span[] = [];
    for (let start = 0; start < text.length; start++) {
      let node = this.#phrases.next.get(text.charAt(start));
      for (let end = start + 1; node; node = node.next.get(text.charAt(end++))) {
        const isLong = end - start >= PIECE;
        const isOwn = path === undefined ? isLong && node.paths : node.paths?.has(path);
        const isOwnWord = isOwn && !isInWord(text, start - 1) && !isInWord(text, end);
        if (node.paths?.has(ANYWHERE) || isOwnWord || (isLong && text[end] === '…')) spans.push({ start, end });
      }
    }
    return spans;
  }
}
