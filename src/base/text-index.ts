const GRAM = 4;
const BITS_PER_BYTE = 4;
const MIX = 0x9e3779b1;
// Setting this bit folds the case of ASCII letters. It also merges a few other bytes, which only adds maybes.
const FOLD = 0x20;

function fill(words: Int32Array, bytes: Uint8Array, shift: number): void {
  for (let index = 0, gram = 0; index < bytes.length; index++) {
    gram = (gram << 8) | (bytes[index] as number) | FOLD;
    const bit = Math.imul(gram, MIX) >>> shift;
    words[bit >>> 5] = (words[bit >>> 5] as number) | (1 << bit);
  }
}

/**
 * Says cheaply whether a text may hold a literal, in any letter case. It is a Bloom filter of the text's four-byte
 * runs: one pass builds it, and it spares most files dozens of passes with patterns. A no is always right.
 */
export class TextIndex {
  readonly #words: Int32Array;
  readonly #shift: number;

  constructor(utf8: Uint8Array) {
    this.#shift = Math.clz32(Math.max(1024, utf8.length * BITS_PER_BYTE));
    this.#words = new Int32Array(2 ** (32 - this.#shift - 5));
    fill(this.#words, utf8, this.#shift);
  }

  /** A literal that is under four characters, or is not ASCII, is always a maybe. */
  mayHold(literal: string): boolean {
    for (let index = 0, gram = 0; index < literal.length; index++) {
      const code = literal.charCodeAt(index);
      if (code > 0x7f) return true;
      gram = (gram << 8) | code | FOLD;
      const bit = Math.imul(gram, MIX) >>> this.#shift;
      if (index >= GRAM - 1 && !((this.#words[bit >>> 5] as number) & (1 << bit))) return false;
    }
    return true;
  }

  mayHoldAny(literals: readonly string[]): boolean {
    return literals.some((literal) => this.mayHold(literal));
  }
}
