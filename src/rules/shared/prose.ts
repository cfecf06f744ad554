import { oncePer } from '../../base/lazy.js';
import { type Span, spanOfMatch } from '../../base/span.js';
import { canWatch, type Literals, watch } from '../../base/text-index.js';
import { escapeRegExp } from '../../base/words.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';

export interface Hit {
  /** Its index may count from the start of the line. Take positions from the span. */
  match: RegExpExecArray;
  span: Span;
}

const NO_HITS: readonly Hit[] = [];

/** Unlike `matchAll`, this does not copy the pattern for each text. */
function* search(text: string, offset: number, pattern: RegExp, from: number): Generator<Hit> {
  for (let next = 0; next <= text.length; ) {
    pattern.lastIndex = next;
    const match = pattern.exec(text);
    if (!match) return;
    const step = (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
    next = match.index + (match[0].length || step);
    if (offset + match.index >= from) yield { match, span: spanOfMatch(match, offset) };
  }
}

/** The matches in a file that start at `from` or later. The pattern needs the `g` flag. */
export function hitsIn(file: Pick<ProjectFile, 'text'>, pattern: RegExp, from = 0): Iterable<Hit> {
  return search(file.text, 0, pattern, from);
}

function* searchLines(text: string, offsets: readonly number[], pattern: RegExp, from: number): Generator<Hit> {
  let end = -1;
  for (const offset of offsets) {
    if (offset <= end) continue;
    const start = text.lastIndexOf('\n', offset) + 1;
    end = text.indexOf('\n', offset);
    if (end < 0) end = text.length;
    yield* search(text.slice(start, end), start, pattern, from);
  }
}

/** The same for a pattern whose every match is on one line with one of the literals. Other lines are not searched. */
export function hitsNear(
  file: Pick<ProjectFile, 'text' | 'index'>,
  literals: Literals,
  pattern: RegExp,
  from = 0,
): Iterable<Hit> {
  const offsets = file.index.offsetsOf(literals);
  return offsets.length === 0 ? NO_HITS : searchLines(file.text, offsets, pattern, from);
}

function sourceOf(phrases: readonly string[]): string {
  return `\\b(?:${phrases.map((phrase) => escapeRegExp(phrase).replaceAll("'", "['’]")).join('|') || '(?!)'})\\b`;
}

/** A pattern for any of some phrases as whole words, in any letter case. It matches nothing when there are none. */
export const anyPhrase = oncePer((phrases: readonly string[]): RegExp => new RegExp(sourceOf(phrases), 'i'));

const everyPhrase = oncePer((phrases: readonly string[]): RegExp => new RegExp(sourceOf(phrases), 'gi'));

const literalsOfPhrases = new WeakMap<readonly string[], Literals>();

/** Marks a rule's default phrases, so that the one pass over each file finds them too. */
export function watchedPhrases(phrases: string[]): string[] {
  const texts = phrases.map((phrase) => phrase.slice(phrase.lastIndexOf("'") + 1));
  if (texts.every(canWatch)) literalsOfPhrases.set(phrases, watch(texts));
  return phrases;
}

/** Where some phrases stand in the body, in any letter case. */
export function phrasesIn(file: ProjectFile, phrases: readonly string[]): Iterable<Hit> {
  const literals = literalsOfPhrases.get(phrases);
  const { start } = file.markdown;
  return literals ? hitsNear(file, literals, everyPhrase(phrases), start) : hitsIn(file, everyPhrase(phrases), start);
}

/** The author's own words to the agent: not code, a quotation, an example or a comment. */
export function isOwnProse(file: ProjectFile, offset: number): boolean {
  return (
    offset >= file.markdown.start && !hasStance(file, offset, ['quotation', 'specimen', 'comment', 'example', 'sample'])
  );
}

const ENGLISH_WORD = /\b(?:the|and|for|with|of|to|or|when|from|that|this|into|use|using|your|by)\b/gi;
const OTHER_LANGUAGE_WORD =
  /(?<![\w.-])(?:und|oder|der|das|für|mit|wenn|les|des|une|pour|avec|et|para|con|los|las|una|que|el|com|uma|het|een|voor|di|che|dan|untuk)(?![\w.-])/gi;

/** Rules about wording stay silent on text that they cannot judge. */
export function isEnglish(text: string): boolean {
  const foreignLetters = text.match(/[\u00C0-\u1FFF\u3040-\uD7FF]/g)?.length ?? 0;
  if (foreignLetters > text.length * 0.05) return false;
  return (text.match(OTHER_LANGUAGE_WORD)?.length ?? 0) <= (text.match(ENGLISH_WORD)?.length ?? 0) / 2;
}
