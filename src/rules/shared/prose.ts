import { oncePer } from '../../base/lazy.js';
import { type Span, spanOfMatch } from '../../base/span.js';
import { escapeRegExp } from '../../base/words.js';
import type { ProjectFile } from '../../project/file.js';

export interface Hit {
  match: RegExpExecArray;
  span: Span;
}

/** Matches in the body of a Markdown file, or anywhere in another file. The pattern needs the `g` flag. */
export function* hitsIn(file: ProjectFile, pattern: RegExp, from = 0): Generator<Hit> {
  for (const match of file.text.matchAll(pattern)) {
    if (match.index >= from) yield { match, span: spanOfMatch(match) };
  }
}

function sourceOf(phrases: readonly string[]): string {
  return `\\b(?:${phrases.map((phrase) => escapeRegExp(phrase).replaceAll("'", "['’]")).join('|') || '(?!)'})\\b`;
}

/** A pattern for any of some phrases as whole words, in any letter case. It matches nothing when there are none. */
export const anyPhrase = oncePer((phrases: readonly string[]): RegExp => new RegExp(sourceOf(phrases), 'i'));

const everyPhrase = oncePer((phrases: readonly string[]) => ({
  pattern: new RegExp(sourceOf(phrases), 'gi'),
  literals: phrases.map((phrase) => phrase.slice(phrase.lastIndexOf("'") + 1)),
}));

/** Where some phrases stand in the body, in any letter case. */
export function phrasesIn(file: ProjectFile, phrases: readonly string[]): Iterable<Hit> {
  const { pattern, literals } = everyPhrase(phrases);
  return file.index.mayHoldAny(literals) ? hitsIn(file, pattern, file.markdown.start) : [];
}

/** Whether an offset stands between quotation marks on its line. */
export function isInQuotationMarks(file: ProjectFile, offset: number): boolean {
  const before = file.source.before(offset, 400);
  if (before.split('"').length % 2 === 0) return true;
  return /[“«「][^”»」]*$|(?:^|[\s([:])['‘][^'’]*$/.test(before);
}

const EXAMPLE_WORDS =
  /\b(?:examples?|bad|good|wrong|incorrect|avoid)\**:|\b(?:for example|such as|instead of)\b|e\.g\.|[❌✅]/i;

/** The author's own words to the agent: not code, a quotation or a comment. */
export function isOwnProse(file: ProjectFile, offset: number): boolean {
  return !isInQuotationMarks(file, offset) && file.markdown.contextAt(offset) === 'prose';
}

/** Whether the line or the heading above marks the text as an illustration. */
export function isInExample(file: ProjectFile, offset: number): boolean {
  if (EXAMPLE_WORDS.test(file.source.before(offset))) return true;
  if (
    /^(?:examples?|anti-?patterns?)\b|\b(?:example|sample) (?:output|response|report)/i.test(
      file.markdown.headingAbove(offset),
    )
  )
    return true;
  const above = file.text.slice(Math.max(0, offset - 3000), offset);
  return above.lastIndexOf('<example') > above.lastIndexOf('</example');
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
