const LONGEST_QUOTE = 100;

/** A value from a file, fit to stand in a one-line message. */
export function quote(value: unknown): string {
  const text = typeof value === 'string' ? value : String(JSON.stringify(value));
  const start = text.slice(0, 4 * LONGEST_QUOTE).replace(/\s+/g, ' ');
  const characters = [...start];
  return `"${characters.length > LONGEST_QUOTE ? `${characters.slice(0, LONGEST_QUOTE - 1).join('')}…` : start}"`;
}

export function joinWords(words: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** Joins the first few words and counts the rest. */
export function joinSome(words: readonly string[], most = 4): string {
  return joinWords(words.length > most + 1 ? [...words.slice(0, most), `${words.length - most} more`] : words);
}

export function formatNumber(number: number): string {
  return String(number).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : nouns}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Joins the sentences that are present. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function kindOfValue(value: unknown): string {
  if (value === null || value === undefined) return 'empty';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'a map' : `a ${typeof value}`;
}

export function countCharacters(text: string): number {
  return text.length - (text.match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0);
}

export const UNSPACED_SCRIPT = /[\u3040-\u30FF\u3400-\u9FFF]/g;

/** Chinese and Japanese have no spaces between words, so two of their characters count as one word. */
export function countWords(text: string): number {
  const spaced = text.replace(UNSPACED_SCRIPT, '');
  const word = /[A-Za-z\d\u00C0-\u1FFF\uAC00-\uD7FF]\S*/g;
  let words = 0;
  while (word.test(spaced)) words++;
  return words + Math.ceil((text.length - spaced.length) / 2);
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
