import { entriesOf } from '../../base/collections.js';
import type { Span } from '../../base/span.js';
import type { Data } from '../data.js';
import { traitsOf } from './diagnose.js';
import type { Entry } from './entries.js';
import type { Quirk } from './quirk.js';
import { escapeDashes, quoteScalar } from './scalars.js';

function rewriteValue(text: string, entry: Entry, data: Data): Quirk['repair'] {
  const value = entry.nested || entry.key === undefined ? undefined : data.text(entry.key);
  if (value === undefined || entry.key === undefined) return undefined;
  const span = data.extentOf(entry.key);
  const raw = text.slice(span.start, span.end);
  if (!raw.includes('---')) return undefined;
  if (raw.startsWith('"')) return { edits: [{ ...span, text: escapeDashes(raw) }], safe: true };
  const quoted = value.includes('\n') ? escapeDashes(JSON.stringify(value)) : quoteScalar(value);
  // A block would become one line of escapes, without its header's comment. Unindented lines may be other fields.
  return { edits: [{ ...span, text: quoted }], safe: !/^[|>]/.test(raw) && !entry.unindented };
}

/** The first "---" inside the frontmatter, where some hosts take it to end. */
export function findDashes(text: string, block: Span, entries: Entry[], data: Data): Quirk<'dashes'> | undefined {
  const start = text.indexOf('---', block.start);
  if (start < 0 || start >= block.end) return undefined;
  const entry = entries.find(({ value }) => value.start <= start && start < value.end);
  const later = entries.filter(({ keySpan }) => keySpan.start > start);
  const traits = entry ? traitsOf(entry, text) : [];
  if (!entry && later.length === 0) return undefined;
  if (later.some(({ key, nested }) => key === 'description' && !nested)) traits.push('before-description');
  if (
    /\n[ \t]*$/.test(text.slice(Math.max(0, start - 99), start)) &&
    /^---[ \t]*\n/.test(text.slice(start, start + 99))
  ) {
    traits.push('own-line');
  }
  const key = entry?.nested ? undefined : entry?.key;
  const repair = entry && rewriteValue(text, entry, data);
  const last = entriesOf(data.value).at(-1)?.[0];
  // The only field that is cut short, if no other follows.
  const detail = last !== undefined && data.keySpanOf(last).start < start ? last : undefined;
  return { kind: 'dashes', span: { start, end: start + 3 }, key, traits, detail, repair };
}
