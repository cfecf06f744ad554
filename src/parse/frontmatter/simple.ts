import type { Span } from '../../base/span.js';
import { Data, type DataNode } from '../data.js';

// Nearly all frontmatter is a few plain fields. Reading those here spares most runs the YAML library, which takes
// longer to load than they take to lint. Anything that is not certain is left to it.

const FIELD = /([A-Za-z][\w-]{0,60}):(?: +(\S.*))?\n((?: +\S.*\n)*)\n*/y;
const STARTS_AS_TEXT = /^(?!(?:true|false|null)$)(?:[A-Za-z<$(/\u00C0-\u1FFF\u3001-\uD7FF]|\d+\.\d+\.\d)/i;
const ENDS_PLAIN_TEXT = /: |:$| #|\s$/;
const SIMPLY_QUOTED = /^"[^"\\]*"$|^'[^']*'$/;
const UNSURE = /\t|\r|[\u0085\u2028\u2029]|\s\n(?<!\n\n)/;

type Read = { value: unknown; node: DataNode } | undefined;

function readScalar(raw: string, start: number): Read {
  const node = { span: { start, end: start + raw.length } };
  if (raw === 'true' || raw === 'false') return { value: raw === 'true', node };
  if (SIMPLY_QUOTED.test(raw)) return { value: raw.slice(1, -1), node };
  return STARTS_AS_TEXT.test(raw) && !ENDS_PLAIN_TEXT.test(raw) ? { value: raw, node } : undefined;
}

function toList(items: Read[], span: Span): Read {
  if (items.length === 0 || items.includes(undefined)) return undefined;
  const children = new Map(items.map((item, index) => [String(index), item?.node as DataNode]));
  return { value: items.map((item) => item?.value), node: { span, children } };
}

function readValue(inline: string, below: string, start: number): Read {
  const span = { start, end: start + inline.length + below.length };
  if (below === '') {
    if (!/^\[[\w-]+(?:, [\w-]+)*\]$/.test(inline.slice(0, 2000))) return readScalar(inline, start);
    return toList(
      [...inline.matchAll(/[\w-]+/g)].map((item) => readScalar(item[0], start + item.index)),
      span,
    );
  }
  const indent = below.search(/\S/);
  const lines = below.slice(0, -1).split('\n');
  if (lines.some((line) => line.search(/\S/) !== indent)) return undefined;
  if (/^[>|]-?$/.test(inline)) {
    const text = lines.map((line) => line.slice(indent)).join(inline.startsWith('>') ? ' ' : '\n');
    return { value: inline.endsWith('-') ? text : `${text}\n`, node: { span } };
  }
  const items = [...below.matchAll(/^( +- )(.+)$/gm)];
  if (inline !== '' || items.length < lines.length) return undefined;
  const read = items.map(({ 1: dash = '', 2: raw = '', index }) => readScalar(raw, start + 1 + index + dash.length));
  return toList(read, { start: start + 1 + indent, end: span.end });
}

/** Plain text, simple quotes, booleans, even blocks and flat lists. Undefined for anything else. */
export function readSimpleFields(text: string, block: Span): Data | undefined {
  const yaml = text.slice(block.start, block.end);
  if (yaml === '' || yaml.length > 20_000 || UNSURE.test(yaml)) return undefined;
  const fields: Record<string, unknown> = {};
  const children = new Map<string, DataNode>();
  for (FIELD.lastIndex = 0; FIELD.lastIndex < yaml.length; ) {
    const { 1: key, 2: inline = '', 3: below = '', index = 0 } = FIELD.exec(yaml) ?? ({} as Partial<RegExpExecArray>);
    if (key === undefined || children.has(key) || !STARTS_AS_TEXT.test(key)) return undefined;
    const start = block.start + index;
    const read = readValue(inline, below, block.start + yaml.indexOf('\n', index) - inline.length);
    if (!read) return undefined;
    fields[key] = read.value;
    children.set(key, { ...read.node, keySpan: { start, end: start + key.length } });
  }
  return new Data(fields, () => ({ span: block, children }));
}
