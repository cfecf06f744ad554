import type { Span } from '../../base/span.js';
import { TextIndex } from '../../base/text-index.js';
import { isWord, looksRandom } from './randomness.js';
import { findSecrets } from './scan.js';

const PIECE = 8;
const SHORTEST = 4;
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

/**
 * Masks secrets in output, in any letter case, and nothing else. The masked text keeps its length.
 *
 * A message may quote only a part of a value. So a generated key is known by any piece of its generated part, but never
 * by its "https://". A chosen password is made of words, and is known only when it is whole or visibly cut short.
 */
export class Redactor {
  readonly #pieces = new Map<string, { secret: string; offset: number }>();
  /** By their first characters. `path` is set for one that counts in its own file only. */
  readonly #phrases = new Map<string, { phrase: string; path?: string }[]>();
  readonly #added = new Set<string>();

  /** Adds a generated key. */
  addKey(key: string): void {
    if (this.#added.has(key)) return;
    this.#added.add(key);
    const secret = foldCase(key);
    const offsets = tellingOffsets(key);
    for (const offset of offsets) this.#pieces.set(secret.slice(offset, offset + PIECE), { secret, offset });
    if (offsets.length === 0) this.#addPhrase(secret);
  }

  /** Adds any value that a file gives as a credential, as it is meant and as JSON or a message would write it. */
  addValue(value: string, path: string): void {
    for (const written of new Set([value, JSON.stringify(value).slice(1, -1), value.replace(/\s+/g, ' ')])) {
      if (written.length > LONGEST_PHRASE || looksRandom(written, PIECE)) this.addKey(written);
      // In other files a password such as "postgres" is just a word, and masking it there would give it away.
      const isOrdinary = written.length < PIECE || /^[a-z]{1,12}$/i.test(written);
      if (written.trim().length >= SHORTEST) this.#addPhrase(foldCase(written), isOrdinary ? path : undefined);
    }
  }

  /** `path` names the file that the text is from or about, if there is one. */
  redact(text: string, path?: string): string {
    const spans = [...findSecrets(text, new TextIndex(text)), ...this.#knownIn(foldCase(text), path)];
    let result = '';
    for (const { start, end } of spans.sort((left, right) => left.start - right.start)) {
      result += text.slice(result.length, start);
      result += text.slice(result.length, end).replace(/[^\r\n]/g, '*');
    }
    return result + text.slice(result.length);
  }

  #addPhrase(phrase: string, path?: string): void {
    const opening = phrase.slice(0, SHORTEST);
    const known = this.#phrases.get(opening) ?? [];
    if (!known.some((each) => each.phrase === phrase && each.path === path)) known.push({ phrase, path });
    this.#phrases.set(opening, known);
  }

  #knownIn(text: string, path: string | undefined): Span[] {
    const spans: Span[] = [];
    if (this.#pieces.size + this.#phrases.size === 0) return spans;
    for (let index = 0, keyEnd = 0; index < text.length; index++) {
      const piece = index + PIECE > keyEnd && this.#pieces.get(text.slice(index, index + PIECE));
      if (piece) {
        keyEnd = index + sharedLength(text, index, piece.secret, piece.offset, 1);
        spans.push({ start: index - sharedLength(text, index - 1, piece.secret, piece.offset - 1, -1), end: keyEnd });
      }
      for (const { phrase, path: own } of this.#phrases.get(text.slice(index, index + SHORTEST)) ?? []) {
        const end = index + sharedLength(text, index, phrase, 0, 1);
        const isCut = end - index >= PIECE && text[end] === '…';
        if (end - index < phrase.length && !isCut) continue;
        const isOwn = path === undefined ? phrase.length >= PIECE : path === own;
        if (own === undefined || (isOwn && !isInWord(text, index - 1) && !isInWord(text, end)))
          spans.push({ start: index, end });
      }
    }
    return spans;
  }
}
