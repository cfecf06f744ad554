import type { Span } from '../../base/span.js';
import { parseYaml } from '../yaml.js';
import { type Entry, isBlockHeader } from './entries.js';
import type { LossQuirkKind, Quirk, SyntaxQuirkKind } from './quirk.js';
import { endOfQuoted, findBadEscape, foldLines, isWrapped, quoteScalar, unwrap } from './scalars.js';

/** Keys whose value is a sentence, where "#" and "&" are far likelier to be text than YAML syntax. */
const PROSE_KEYS = new Set(['description', 'when_to_use', 'argument-hint', 'compatibility']);

const DELIBERATE_COMMENT = /(?:[ \t]{2}# |[ \t]# ?(?:skillgate-|yamllint |TODO\b|FIXME\b))[^\n]{0,999}$/;

export const SWALLOWED_KEY = /\n[ \t]+(?:name|description|license|metadata|version|[a-z]+[-_][\w-]+):(?:\s|$)/;

const RESERVED_ITEM = /(?<=[[,] {0,9})[@`%*](?:[^,[\]{}\n]{0,200}[^,[\]{}\s])?/g;

// What the hosts' second attempts look at when they decide whether to put a value in quotes.
const FIRST_LINE_TRAITS: [trait: string, pattern: RegExp][] = [
  ['has-colon', /:[ \t]/],
  ['any-colon', /:/],
  ['has-special', /[{}[\]*&#!|>%@`]|: |^,/],
  ['starts-quoted', /^["']/],
  ['wrapped', /^(["']).*\1$/],
  ['starts-reserved', /^[@`]/],
  ['starts-bracket', /^[[{]/],
  ['starts-like-yaml', /^["'[&!]/],
];

type Kind = SyntaxQuirkKind | LossQuirkKind;

export interface Diagnosis {
  quirk: Quirk<Kind>;
  entry: Entry;
  /** The value without a comment that is meant as one. */
  span: Span;
  intended: string;
  /** The YAML is valid, but reads as something else than was meant. */
  valid: boolean;
}

interface Fault {
  kind: Kind;
  /** Where it is in the value. The whole value by default. */
  at?: Span;
  /** The text that was meant, when it is not the value as written. */
  text?: string;
  /** The repaired value, when it is not that text in quotes. */
  repaired?: string;
  unsure?: boolean;
  valid?: boolean;
}

const around = (start: number, length: number): Span => ({ start, end: start + length });

function faultInQuoted(raw: string, entry: Entry): Fault | undefined {
  const close = endOfQuoted(raw);
  if (close < 0) return { kind: 'unclosed-quote', at: around(0, 1), unsure: true };
  if (close < raw.length) {
    if (isWrapped(raw)) return { kind: 'inner-quote', at: around(close - 1, 1), text: unwrap(raw) };
    return { kind: 'quoted-start', at: around(0, close), unsure: entry.unindented };
  }
  const bad = raw.startsWith('"') ? findBadEscape(raw) : undefined;
  if (bad) return { kind: 'bad-escape', at: around(bad.index, 2), text: unwrap(raw) };
  return /\n\S/.test(raw) ? { kind: 'unindented-quoted', text: unwrap(raw) } : undefined;
}

/** A list in brackets that is valid once the items with a reserved first character are in quotes. */
function faultInList(raw: string): Fault | undefined {
  const first = raw.search(RESERVED_ITEM);
  if (first < 0 || !raw.startsWith('[')) return undefined;
  const repaired = raw.replace(RESERVED_ITEM, (item) => JSON.stringify(item));
  return parseYaml(repaired).fault ? undefined : { kind: 'bracket', at: around(first, 1), repaired, unsure: true };
}

function faultInBrackets(raw: string, entry: Entry): Fault | undefined {
  if (!parseYaml(raw).fault) return undefined;
  const inList = isProse(entry) ? undefined : faultInList(raw);
  // Brackets at both ends may be a list with a slip in it, which quotes would turn into text.
  return inList ?? { kind: 'bracket', at: around(0, 1), unsure: !/[\]}]./.test(raw) };
}

function faultAtStart(raw: string, text: string): Fault | undefined {
  const at = around(0, 1);
  if (/^[|>]/.test(raw)) return { kind: 'text-after-header', at, unsure: true, text: raw.replace(/^[|>][+-]? +/, '') };
  const isAlias = /^\*[\w-]+$/.test(raw) && text.includes(`&${raw.slice(1)}`);
  return /^(?:[@`%,*\]}]|[-?](?:\s|$))/.test(raw) && !isAlias ? { kind: 'special-start', at } : undefined;
}

function faultInPlain(raw: string, entry: Entry): Fault | undefined {
  if (entry.unindented) {
    const unsure = /\n[\w-]+:(?:\s|$)/.test(raw) || !PROSE_KEYS.has(entry.key ?? '');
    const [, next = ''] = /\n(\S.*)/.exec(raw) ?? [];
    return { kind: 'unindented', at: around(raw.search(/\n\S/) + 1, next.length), unsure };
  }
  const hash = raw.search(/(?:^|\s)#/);
  const colon = (hash < 0 ? raw : raw.slice(0, hash)).search(/:(?:\s|$)/);
  if (colon >= 0) {
    const kind = /^[ \t]/.test(raw.charAt(colon + 1)) ? 'colon' : 'colon-at-end';
    // An indented "key: value" may be a key that slipped to the right.
    return { kind, at: around(colon, 1), unsure: SWALLOWED_KEY.test(raw) };
  }
  return hash >= 0 && raw.includes('\n', hash + 1) ? { kind: 'hash-inside', at: around(hash + 1, 1) } : undefined;
}

function lossIn(raw: string, entry: Entry, text: string): Fault | undefined {
  const word = /^\S*/.exec(raw)?.[0] ?? '';
  const at = around(0, word.length);
  if (/^!(?!!(?:str|int|float|bool|null|map|seq)\b)/.test(raw))
    return { kind: 'tag', at, valid: true, unsure: !isProse(entry) };
  if (!isProse(entry)) return undefined;
  if (raw.startsWith('&') && !text.includes(`*${word.slice(1) || '&'}`)) return { kind: 'anchor', at, valid: true };
  const hash = raw.search(/(?<!\S)#/);
  if (hash < 0) return undefined;
  return {
    kind: 'hash',
    at: { start: hash, end: raw.length },
    valid: true,
    unsure: /^#(?:\s|$)/.test(raw.slice(hash)),
  };
}

function isProse(entry: Entry): boolean {
  return !entry.nested && PROSE_KEYS.has(entry.key ?? '');
}

function withoutComment(raw: string, entry: Entry): string {
  if (!raw.includes('#')) return raw;
  if (/^["']/.test(raw)) {
    const close = endOfQuoted(raw);
    if (close > 0 && /^[ \t]+#.*$/.test(raw.slice(close))) return raw.slice(0, close);
    return raw;
  }
  const lastLine = raw.lastIndexOf('\n') + 1;
  const isList = /^[[{]/.test(raw) && entry.key !== 'description';
  const pattern = isProse(entry) && !isList ? DELIBERATE_COMMENT : /(?<!\S)#/;
  const comment = raw.slice(lastLine).search(pattern);
  return comment < 0 ? raw : raw.slice(0, lastLine + comment).trimEnd();
}

export function traitsOf(entry: Entry, text: string): string[] {
  const raw = text.slice(entry.value.start, entry.value.end);
  const startsBelow = text.slice(entry.keySpan.end, entry.value.start).includes('\n');
  const firstLine = startsBelow ? '' : (raw.split('\n', 1)[0] as string).trimEnd();
  const traits = FIRST_LINE_TRAITS.filter(([, pattern]) => pattern.test(firstLine)).map(([trait]) => trait);
  if (entry.nested) traits.push('nested');
  if (entry.key === undefined) traits.push('item');
  if (startsBelow || raw.includes('\n')) traits.push('multi-line');
  if (entry.unindented) traits.push('unindented');
  if (isBlockHeader(firstLine)) traits.push('block');
  if (raw.includes('\n\n')) traits.push('blank-line');
  if (/^".*\\["\\ntux]|^'.*''./s.test(raw)) traits.push('escapes');
  if (raw.includes('#')) traits.push(withoutComment(raw, entry) === raw ? 'has-hash' : 'comment');
  return traits;
}

function findFault(raw: string, entry: Entry, text: string, parses: boolean): Fault | undefined {
  // The parser has the last word on validity, so a slip in the outline cannot cause a false error.
  if (parses) return /^["'[{]/.test(raw) ? undefined : lossIn(raw, entry, text);
  if (/^["']/.test(raw)) return faultInQuoted(raw, entry);
  if (/^[[{]/.test(raw)) return faultInBrackets(raw, entry);
  return faultAtStart(raw, text) ?? faultInPlain(raw, entry) ?? lossIn(raw, entry, text);
}

/** Says what is wrong with one entry's value, and what its author meant. `text` is the file up to the closing fence. */
export function diagnose(entry: Entry, text: string, parses: boolean): Diagnosis | undefined {
  const written = text.slice(entry.value.start, entry.value.end);
  if (isBlockHeader(written.split('\n', 1)[0] as string)) return undefined;
  const raw = withoutComment(written, entry);
  const span = around(entry.value.start, raw.length);
  const fault = raw === '' ? undefined : findFault(raw, entry, text, parses);
  if (!fault) return undefined;
  const meant = fault.text ?? raw;
  const { start, end } = fault.at ?? around(0, raw.length);
  const column = entry.keySpan.start - text.lastIndexOf('\n', entry.keySpan.start - 1) - 1;
  const indent = ' '.repeat(column + 2);
  const replacement =
    fault.kind === 'unindented-quoted' ? raw.replace(/\n(?=\S)/g, `\n${indent}`) : quoteScalar(meant, indent);
  const quirk: Quirk<Kind> = {
    kind: fault.kind,
    span: { start: span.start + start, end: span.start + end },
    key: entry.nested ? undefined : entry.key,
    traits: [...traitsOf(entry, text), ...(fault.valid ? [] : ['invalid']), ...(raw.startsWith('#') ? ['whole'] : [])],
    detail: raw.slice(start, end),
    repair: { edits: [{ ...span, text: fault.repaired ?? replacement }], safe: !fault.unsure },
  };
  return { quirk, entry, span, intended: foldLines(meant), valid: fault.valid === true };
}
