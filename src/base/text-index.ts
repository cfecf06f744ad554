const GRAM = 4;
const BITS_PER_CHARACTER = 4;

// Setting one bit folds the case of ASCII letters. It also merges a few other characters, which only adds maybes.
const roll = (gram: number, code: number): number => (gram << 8) | ((code | 0x20) & 0xff);

const MIX = 0x9e3779b1;

/**
 * Says cheaply whether a text may hold a literal, in any letter case. It is a Bloom filter of the text's four-letter
 * runs: one pass builds it, and it spares most files dozens of passes with patterns. A no is always right.
 */
export class TextIndex {
  readonly #bits: Uint8Array;
  readonly #shift: number;

  constructor(text: string) {
    const shift = Math.clz32(Math.max(1024, text.length * BITS_PER_CHARACTER));
    const bits = new Uint8Array(2 ** (32 - shift - 3));
    for (let index = 0, gram = 0; index < text.length; index++) {
      gram = roll(gram, text.charCodeAt(index));
      const bit = Math.imul(gram, MIX) >>> shift;
      bits[bit >>> 3] = (bits[bit >>> 3] as number) | (1 << (bit & 7));
    }
    this.#bits = bits;
    this.#shift = shift;
  }

  /** A literal under four characters is always a maybe. */
  mayHold(literal: string): boolean {
    for (let index = 0, gram = 0; index < literal.length; index++) {
      gram = roll(gram, literal.charCodeAt(index));
      const bit = Math.imul(gram, MIX) >>> this.#shift;
      if (index >= GRAM - 1 && !((this.#bits[bit >>> 3] as number) & (1 << (bit & 7)))) return false;
    }
    return true;
  }

  mayHoldAny(literals: readonly string[]): boolean {
    for (const literal of literals) if (this.mayHold(literal)) return true;
    return false;
  }
}
