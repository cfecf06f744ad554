import type { Span } from '../../base/span.js';

/** A `key: value` line or a list item with a scalar value, found without a YAML parser so that bad YAML has them too. */
export interface Entry {
  /** Absent for a list item. */
  key?: string;
  keySpan: Span;
  nested: boolean;
  /** With its continuation lines and any trailing comment. */
  value: Span;
  /** Set when the colon is followed by no space, or is not an ASCII colon. */
  badSeparator?: Span;
  /** Some continuation lines are not indented. */
  unindented: boolean;
}

export interface Outline {
  entries: Entry[];
  /** Lines that belong to no entry. */
  strays: Span[];
  /** Indentation that holds a tab, outside of values. */
  tabs: Span[];
}

interface Line extends Span {
  text: string;
  indent: number;
}

const KEY = /^(?:[A-Za-z_$][\w$.-]{0,99}(?: [\w-]{1,20})?|"[^"]{1,99}"|'[^']{1,99}') {0,9}:(?=[ \t]|$)/;
const KEY_WITHOUT_SPACE = /^([a-z][a-z_-]{1,40})(:(?!\/\/)\u00A0?|：[ ]?)/;
const BLOCK_HEADER = /^[|>][+\d-]{0,2}(?:[ \t]+#.*)?$/;
// These end a value whose lines are not indented. Any other "word:" may be part of the prose.
const CERTAIN_KEY =
  /^(?:name|description|model|color|tools|license|version|author|metadata|tags|category|compatibility|context|agent|effort|hooks|skills|memory|paths|[a-z]+[-_A-Z][\w-]*):/;

export const isBlockHeader = (line: string): boolean => BLOCK_HEADER.test(line.trimEnd());

function splitLines(text: string, block: Span): Line[] {
  let start = block.start;
  return text
    .slice(block.start, block.end)
    .split('\n')
    .map((raw) => {
      const trimmed = raw.replace(/^[ \t]+/, '');
      const indent = raw.length - trimmed.length;
      let length = trimmed.length;
      while (length > 0 && ' \t'.includes(trimmed.charAt(length - 1))) length--;
      const line = { start, end: start + indent + length, text: trimmed.slice(0, length), indent };
      start += raw.length + 1;
      return line;
    });
}

const isContent = (line: Line): boolean => line.text !== '' && !line.text.startsWith('#');
const isProse = (line: Line): boolean =>
  line.indent === 0 && isContent(line) && !KEY.test(line.text) && !KEY_WITHOUT_SPACE.test(line.text);

const opensMap = (line: Line, next: Line | undefined): boolean =>
  /^[a-z]+:$/.test(line.text) && next !== undefined && next.indent > 0 && KEY.test(next.text);

/** For each line, the last line of unindented prose that follows it before the next certain key. */
function findProseEnds(lines: Line[]): (number | undefined)[] {
  const ends: (number | undefined)[] = [];
  let end: number | undefined;
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index] as Line;
    ends[index] = end;
    if (line.indent === 0 && (CERTAIN_KEY.test(line.text) || opensMap(line, lines[index + 1]))) end = undefined;
    else if (isProse(line) && !line.text.startsWith('- ')) end ??= index;
  }
  return ends;
}

function lastIndentedLine(lines: Line[], from: number, indent: number, keepsComments: boolean): number {
  let last = from;
  for (let index = from + 1; index < lines.length; index++) {
    const line = lines[index] as Line;
    if (line.text === '') continue;
    if (line.indent <= indent) break;
    if (keepsComments || isContent(line)) last = index;
  }
  return last;
}

interface Head {
  key?: string;
  keySpan: Span;
  valueStart: number;
  /** Lines that are indented further continue the value. */
  indent: number;
  badSeparator?: Span;
}

function readHead(line: Line): Head | undefined {
  const dashes = /^(?:- +){0,20}/.exec(line.text)?.[0].length ?? 0;
  const start = line.start + line.indent + dashes;
  const rest = line.text.slice(dashes);
  const keyed = KEY.exec(rest)?.[0];
  if (keyed) {
    const name = keyed.slice(0, -1).trimEnd();
    const valueStart = line.end - rest.slice(keyed.length).replace(/^[ \t]+/, '').length;
    const key = name.replace(/^["']|["']$/g, '');
    return { key, keySpan: { start, end: start + name.length }, valueStart, indent: line.indent + dashes };
  }
  if (dashes > 0) return { keySpan: { start, end: start }, valueStart: start, indent: line.indent };
  const [whole, key] = (line.indent === 0 && KEY_WITHOUT_SPACE.exec(rest)) || [];
  if (!whole || !key) return undefined;
  const badSeparator = { start: start + key.length, end: start + whole.length };
  return { key, keySpan: { start, end: badSeparator.start }, valueStart: badSeparator.end, indent: 0, badSeparator };
}

export function outline(text: string, block: Span): Outline {
  const lines = splitLines(text, block);
  const proseEnds = findProseEnds(lines);
  const topIndent = lines.find(isContent)?.indent ?? 0;
  const result: Outline = { entries: [], strays: [], tabs: [] };
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    const indentation = { start: line.start, end: line.start + line.indent };
    if (line.indent > 0 && text.slice(indentation.start, indentation.end).includes('\t')) result.tabs.push(indentation);
    if (!isContent(line)) continue;
    const head = readHead(line);
    const nested = head?.key === undefined || head.indent > topIndent;

    if (!head) {
      if (isProse(line)) result.strays.push(line);
      continue;
    }
    const inline = text.slice(head.valueStart, line.end);
    let last = lastIndentedLine(lines, index, head.indent, isBlockHeader(inline));
    let start = head.valueStart;
    if (inline === '' || /^(?:#|&\S+$|!\S+$)/.test(inline)) {
      const next = lines.slice(index + 1, Math.min(last, index + 50) + 1).find(isContent);
      if (next ? readHead(next) || next.text === '-' : inline === '') continue;
      if (next) start = next.start + next.indent;
    }
    const proseEnd = nested || /^[[{|>]/.test(inline) ? undefined : proseEnds[index];
    if (proseEnd !== undefined) last = lastIndentedLine(lines, proseEnd, 0, false);
    const value = { start, end: (lines[last] as Line).end };
    result.entries.push({ ...head, nested, value, unindented: proseEnd !== undefined });

    index = last;
  }
  return result;
}
