import { isRecord } from '../../base/collections.js';
import { once } from '../../base/lazy.js';
import { LIMITS } from '../../base/limits.js';
import { applyEdits, type Edit, type Span } from '../../base/span.js';
import type { Data } from '../data.js';
import { type Duplicate, type ParsedYaml, parseYaml } from '../yaml.js';
import { findDashes } from './dashes.js';
import { type Diagnosis, diagnose, SWALLOWED_KEY } from './diagnose.js';
import { type Entry, type Outline, outline } from './entries.js';
import { findFences } from './fences.js';
import type { Quirk, SyntaxQuirkKind } from './quirk.js';
import { CONTROL_CHARACTER } from './scalars.js';
import { readSimpleFields } from './simple.js';

export interface Frontmatter {
  /** The fields as the author meant them. Absent when even that cannot be told. */
  data?: Data;
  /** The YAML between the fences. */
  block?: Span;
  bodyStart: number;
  entries(): Entry[];
  quirks: Quirk[];
  /** The limit that the frontmatter is past. */
  limit?: string;
}

type Fields = Pick<Frontmatter, 'data' | 'quirks' | 'limit'>;

function syntaxQuirk(kind: SyntaxQuirkKind, span: Span, more: Partial<Quirk> = {}): Quirk {
  return { kind, span: { start: span.start, end: span.end }, traits: ['invalid'], ...more };
}

const fill = ({ start, end }: Span, character: string): Edit => ({ start, end, text: character.repeat(end - start) });

/** Parses with each faulty part blanked out by text of the same length, so that every position still holds. */
function parseMasked(text: string, block: Span, diagnoses: Diagnosis[], shape?: Outline): ParsedYaml {
  const overrides = new Map(
    diagnoses.map(({ entry, span, intended }) => [entry.keySpan.start, { text: intended, span }]),
  );
  const masks = diagnoses.filter(({ entry }) => !entry.badSeparator).map(({ span }) => fill(span, 'x'));
  for (const { badSeparator, keySpan, value } of shape?.entries ?? []) {
    if (!badSeparator) continue;
    masks.push({ start: badSeparator.start, end: value.end, text: ':'.padEnd(value.end - badSeparator.start) });
    const meant = text.slice(value.start, value.end).replace(/^(["'])(.*)\1$/, '$2');
    if (!overrides.has(keySpan.start)) overrides.set(keySpan.start, { text: meant, span: value });
  }
  masks.push(
    ...(shape?.tabs ?? []).map((span) => fill(span, ' ')),
    ...(shape?.strays ?? []).map((span) => fill(span, '#')),
  );
  return parseYaml(applyEdits(text, masks).slice(block.start), block.start, overrides);
}

function layoutQuirks(text: string, { entries, tabs, strays }: Outline): Quirk[] {
  const quirks = entries.flatMap(({ badSeparator, key, keySpan }) => {
    if (!badSeparator) return [];
    const repair = { edits: [{ ...badSeparator, text: ': ' }], safe: true };
    return syntaxQuirk('no-space', { start: keySpan.start, end: badSeparator.end }, { key, repair });
  });
  if (tabs[0]) {
    const edits = tabs.map((span) => ({ ...span, text: text.slice(span.start, span.end).replaceAll('\t', '  ') }));
    quirks.push(syntaxQuirk('tab-indent', tabs[0], { repair: { edits, safe: true } }));
  }
  return strays[0] ? [...quirks, syntaxQuirk('stray-text', strays[0])] : quirks;
}

/** A line that holds only a tab is valid YAML, but not for every parser. */
function blankTabQuirks(text: string, { tabs }: Outline): Quirk[] {
  const blank = tabs.filter(({ start, end }) => text[start] === '\t' && text[end] === '\n');
  const repair = { edits: blank.map((span) => ({ ...span, text: '' })), safe: true };
  return blank[0] ? [{ kind: 'tab-line', span: blank[0], traits: [], repair }] : [];
}

function duplicateQuirk(text: string, { key, topLevel, first, again, keySpan }: Duplicate): Quirk {
  const same = text.slice(first.start, first.end) === text.slice(again.start, again.end);
  const lineStart = text.lastIndexOf('\n', again.start) + 1;
  const alone = text.slice(lineStart, again.start).trim() === '' && text[again.end] === '\n';
  const repair =
    same && alone ? { edits: [{ start: lineStart, end: again.end + 1, text: '' }], safe: true } : undefined;
  return syntaxQuirk('duplicate-key', keySpan, { key: topLevel ? key : undefined, detail: key, repair });
}

function readFields(text: string, block: Span, shape: Outline): Fields {
  const strict = parseYaml(text.slice(block.start), block.start);
  if (strict.limit) return { quirks: [], limit: strict.limit };
  const diagnoses = shape.entries
    .slice(0, LIMITS.findingsPerRuleAndFile)
    .flatMap((entry) => diagnose(entry, text, !strict.fault) ?? []);
  const isMap = isRecord(strict.data?.value);
  const masked = !isMap || diagnoses.length > 0;
  const parsed = masked ? parseMasked(text, block, diagnoses, isMap ? undefined : shape) : strict;
  const quirks = [
    ...diagnoses.map(({ quirk }) => quirk),
    ...(isMap ? blankTabQuirks(text, shape) : layoutQuirks(text, shape)),
  ];
  quirks.push(...parsed.duplicates.map((duplicate) => duplicateQuirk(text, duplicate)));
  // With a key inside another's value the fields are unknown, and none of them should be reported as missing.
  const swallowed = diagnoses.some(({ span, valid }) => !valid && SWALLOWED_KEY.test(text.slice(span.start, span.end)));
  if (isRecord(parsed.data?.value)) return { data: swallowed ? undefined : parsed.data, quirks };
  if (!strict.fault) {
    const firstLine = { start: 0, end: text.indexOf('\n') };
    return { quirks: [{ kind: strict.data?.value === null ? 'empty' : 'not-a-map', span: firstLine, traits: [] }] };
  }
  const { span, cause } = strict.fault;
  if (quirks.some(({ traits }) => traits.includes('invalid'))) {
    // The rest of the YAML is broken too, so nothing can show that a repair keeps its meaning.
    return { quirks: quirks.slice(0, 1).map((quirk) => ({ ...quirk, repair: undefined, traits: ['invalid'] })) };
  }
  return { quirks: [syntaxQuirk('invalid-yaml', span, { detail: cause })] };
}

/** Reads frontmatter as its author meant it, and lists each way in which a host might not. */
export function readFrontmatter(wholeText: string): Frontmatter {
  const { block, bodyStart, quirks } = findFences(wholeText);
  if (!block) return { bodyStart, entries: () => [], quirks };
  const text = wholeText.slice(0, block.end);
  if (Buffer.byteLength(text) - block.start > LIMITS.frontmatterBytes) {
    return {
      bodyStart,
      entries: () => [],
      quirks: [],
      limit: `has over ${LIMITS.frontmatterBytes / 1024} kB of frontmatter`,
    };
  }
  const shape = once(() => outline(text, block));
  const entries = (): Entry[] => shape().entries;
  const simple = readSimpleFields(text, block);
  const fields: Fields = simple ? { data: simple, quirks: [] } : readFields(text, block, shape());
  const dashes = fields.data && text.includes('---', block.start) && findDashes(text, block, entries(), fields.data);
  const control = text.search(CONTROL_CHARACTER);
  const all = [...quirks, ...fields.quirks, ...(dashes ? [dashes] : [])];
  if (control >= block.start) all.push(syntaxQuirk('control-character', { start: control, end: control + 1 }));
  return { data: fields.data, limit: fields.limit, block, bodyStart, entries, quirks: all };
}
