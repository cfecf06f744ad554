import { unique } from './collections.js';

const GRAM = 4;

// Setting this bit folds the case of ASCII letters. It also merges a few other characters, which only adds maybes.
const FOLD = 0x20;
const CHUNK = 1 << 16;

interface Watched {
  literals: Literals;
  folded: Uint8Array;
  /** Where the run of four characters that is looked for ends in it. */
  gramEnd: number;
}

const COMMONEST_FIRST = ' etaoinsrlchdumpf';
const byGram = new Map<number, Watched[]>();
// For each hash of four characters, a bit for each kind of character that may stand before them.
const slots = new Uint8Array(1 << 16);
const known = new Map<string, Literals>();
const chunk = Buffer.allocUnsafe(CHUNK);
const candidates = new Int32Array(2 * CHUNK);
const NOWHERE: readonly number[] = [];

// The numbers are written out because the bundler turns constants into variables, which the hot loop would reload.
function slotOf(gram: number): number {
  return Math.imul(gram, 0x61c88647) >>> 16;
}

/** Some literals that every `TextIndex` looks for. */
export interface Literals {
  readonly id: number;
}

/** Looks for the rarest four characters of the literal, so that few places need a closer look. */
function register(literals: Literals, text: string): void {
  if (!canWatch(text)) throw new Error(`"${text}" cannot be watched for`);
  const folded = new Uint8Array(text.length);
  let best = { gram: 0, gramEnd: 0, rarity: -1 };
  for (let index = 0, gram = 0, ranks = 0; index < text.length; index++) {
    const code = text.charCodeAt(index) | FOLD;
    folded[index] = code;
    gram = (gram << 8) | code;
    ranks = (ranks << 8) | (COMMONEST_FIRST.indexOf(String.fromCharCode(code)) & 31);
    // The top byte of this product is the sum of the four ranks.
    const rarity = Math.imul(ranks, 0x01010101) >>> 24;
    if (index >= Math.min(GRAM, text.length - 1) && rarity > best.rarity) best = { gram, gramEnd: index, rarity };
  }
  const previous = folded[best.gramEnd - GRAM];
  const slot = slotOf(best.gram);
  slots[slot] = (slots[slot] as number) | (previous === undefined ? 0xff : 1 << (previous & 7));
  byGram.set(best.gram, (byGram.get(best.gram) ?? []).concat({ literals, folded, gramEnd: best.gramEnd }));
}

/** Whether a literal is long enough to watch for, and has only letters whose case can be folded. */
export const canWatch = (text: string): boolean => text.length >= GRAM && /^[\0-\x7F]+$/.test(text);

/** Call it when a module loads. Texts that were indexed before the call must be read again. */
export function watch(texts: readonly string[]): Literals {
  const key = texts.join('\0');
  const literals = known.get(key) ?? { id: known.size };
  if (!known.has(key)) for (const text of texts) register(literals, text);
  known.set(key, literals);
  return literals;
}

/** Notes the end and the value of each run that may be watched. As the hot loop, it stands alone to be optimised early. */
function findCandidates(bytes: Uint8Array, length: number, table: Uint8Array, found: Int32Array): number {
  let count = 0;
  for (let index = 0, gram = 0; index < length; index++) {
    const previous = (gram >>> 24) & 7;
    gram = (gram << 8) | (bytes[index] as number) | 0x20;
    found[count] = index;
    found[count + 1] = gram;
    count += 2 * (((table[slotOf(gram)] as number) >> previous) & 1);
  }
  return count;
}

function standsAt(text: string, offset: number, folded: Uint8Array): boolean {
  if (offset < 0 || offset + folded.length > text.length) return false;
  for (let index = 0; index < folded.length; index++) {
    if ((text.charCodeAt(offset + index) | FOLD) !== folded[index]) return false;
  }
  return true;
}

/**
 * Where the watched literals stand in a text, in any letter case. One pass finds those of all rules, so that a pattern
 * needs to run on a few lines only. It may name a place too many, but never misses one.
 */
export class TextIndex {
  #offsets: (number[] | undefined)[] = [];
  #covered = 0;

  constructor(private readonly text: string) {}

  /** In ascending order. */
  offsetsOf({ id }: Literals): readonly number[] {
    if (id >= this.#covered) this.#scan();
    return this.#offsets[id] ?? NOWHERE;
  }

  holds(literals: Literals): boolean {
    return this.offsetsOf(literals).length > 0;
  }

  #scan(): void {
    this.#offsets = [];
    this.#covered = known.size;
    for (let from = 0; from < this.text.length; from += CHUNK - GRAM) {
      // As Latin-1 each character is one byte, so the offsets stay those of the text.
      const length = chunk.write(this.text.slice(from, from + CHUNK), 'latin1');
      const count = findCandidates(chunk, length, slots, candidates);
      for (let index = 0; index < count; index += 2) {
        const watched = byGram.get(candidates[index + 1] as number);
        if (watched) this.#confirm(watched, from + (candidates[index] as number));
      }
    }
    this.#offsets = this.#offsets.map((offsets) => offsets && unique(offsets).sort((left, right) => left - right));
  }

  #confirm(watched: Watched[], end: number): void {
    for (const { literals, folded, gramEnd } of watched) {
      if (!standsAt(this.text, end - gramEnd, folded)) continue;
      this.#offsets[literals.id] ??= [];
      this.#offsets[literals.id]?.push(end - gramEnd);
    }
  }
}
