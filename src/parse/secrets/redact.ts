const PIECE = 8;

/**
 * Masks secrets in output. It looks for pieces of them in any letter case, because a message may have shortened or
 * lower-cased the value that it quotes. The masked text keeps its length.
 */
export class Redactor {
  readonly #pieces = new Set<string>();

  add(secret: string): void {
    const folded = foldCase(secret);
    for (let start = 0; start + PIECE <= folded.length; start++) this.#pieces.add(folded.slice(start, start + PIECE));
  }

  redact(text: string): string {
    if (this.#pieces.size === 0) return text;
    const folded = foldCase(text);
    let result = '';
    let maskedUntil = 0;
    for (let index = 0; index < text.length; index++) {
      if (this.#pieces.has(folded.slice(index, index + PIECE))) maskedUntil = index + PIECE;
      result += index < maskedUntil && text[index] !== '\n' ? '*' : text.charAt(index);
    }
    return result;
  }
}

// Only ASCII, since other letters can change length with their case.
const foldCase = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
