import { groupBy, lastIndexWhere } from '../../base/collections.js';
import type { Span } from '../../base/span.js';

/** The code spans of one block of text that stands at `offset`, backticks included. */
export function findCodeSpans(text: string, offset: number): Span[] {
  const runs = [...text.matchAll(/`+/g)];
  const byLength = groupBy(runs, (run) => run[0].length);
  const spans: Span[] = [];
  let done = 0;
  for (const run of runs) {
    const escaped = Number(text[run.index - 1] === '\\' && text[run.index - 2] !== '\\');
    if (run.index < done) continue;
    const sameLength = byLength.get(run[0].length - escaped) ?? [];
    const closing = sameLength[lastIndexWhere(sameLength, ({ index }) => index <= run.index) + 1];
    if (!closing) continue;
    done = closing.index + closing[0].length;
    spans.push({ start: offset + run.index + escaped, end: offset + done });
  }
  return spans;
}

export interface Link {
  /** The destination as written, without angle brackets or title. */
  target: string;
  span: Span;
}

const INLINE_LINK =
  /\]\([ \t]{0,9}(?:<([^<>\n]{1,500})>|((?:[^\s()<]|\([^\s()]{0,99}\)){1,500}))(?:[ \t]{1,9}(?:"[^"\n]{0,300}"|'[^'\n]{0,300}'))?[ \t]{0,9}\)/dg;
// It starts at the colon and looks back, which is much quicker than trying every line.
const DEFINITION =
  /\]:(?<=^ {0,3}\[[^\]^\n][^\]\n]{0,200}\]:)[ \t]{0,9}(?:<([^<>\n]{1,500})>|(\S{1,500}))(?: +["'(].{0,300})?$/dgm;
const HTML_LINK = /<(?:a|img)\s[^<>]{0,300}?\b(?:href|src)=(?:"([^"\n]{1,500})"|'([^'\n]{1,500})')/dg;

/** Every match of a pattern holds one of its literals. */
const LINK_FORMS: [literals: string[], pattern: RegExp][] = [
  [[']('], INLINE_LINK],
  [[']:'], DEFINITION],
  [['href=', 'src='], HTML_LINK],
];

/** Whether an opening bracket in the same paragraph matches the closing one at `offset`. */
function hasLabel(text: string, offset: number): boolean {
  let depth = 0;
  for (let index = offset; index >= Math.max(0, offset - 500) && !text.startsWith('\n\n', index); index--) {
    if (text[index - 1] === '\\') continue;
    if (text[index] === ']') depth++;
    else if (depth === 0) return false;
    else if (text[index] === '[' && --depth === 0) return true;
  }
  return false;
}

/** Everything that is written like a link. Those inside code are still among them. */
export function findLinks(text: string, from: number): Link[] {
  const links: Link[] = [];
  for (const [literals, pattern] of LINK_FORMS) {
    if (!literals.some((literal) => text.includes(literal))) continue;
    for (const match of text.matchAll(pattern)) {
      const [start = 0, end = 0] = match.indices?.[1] ?? match.indices?.[2] ?? [];
      if (start < from || (pattern === INLINE_LINK && !hasLabel(text, match.index))) continue;
      links.push({ target: text.slice(start, end), span: { start, end } });
    }
  }
  return links.sort((left, right) => left.span.start - right.span.start);
}
