import type { Span } from '../../base/span.js';
import { Data, type DataNode } from '../data.js';

// Nearly all frontmatter is a few plain fields. Reading those here spares most runs the YAML library, which takes
// longer to load than they take to lint. Anything that is not certain is left to it.

const FIELD = /( *)([A-Za-z][\w-]{0,60}):(?: +(\S.*))?\n((?:\1 +\S.*\n)*)\n*/y;
const STARTS_AS_TEXT = /^(?!(?:true|false|null)$)(?:[A-Za-z<$(/\u00C0-\u1FFF\u3001-\uD7FF]|\d+\.\d+\.\d)/i;
const ENDS_PLAIN_TEXT = /: |:$| #|\s$/;
const SIMPLY_QUOTED = /^"[^"\\]*"$|^'[^']*'$/;
const UNSURE = /\t|\r|[\u0085\u2028\u2029]|\s\n(?<!\n\n)/;
const FLOW_ITEM = /"[^"\\\n]*"|[\w-]+(?: [\w-]+)*/g;
const FLOW_LIST = new RegExp(`^\\[[ \\n]*(?:(?:${FLOW_ITEM.source})(?:,[ \\n]+|[ \\n]*(?=\\])))*\\]$`);
const DEEPEST = 3;

type Read = { value: unknown; node: DataNode } | undefined;

function readScalar(raw: string, start: number): Read {
  const node = { span: { start, end: start + raw.length } };
  if (raw === 'true' || raw === 'false') return { value: raw === 'true', node };
  if (SIMPLY_QUOTED.test(raw)) return { value: raw.slice(1, -1), node };
  return STARTS_AS_TEXT.test(raw) && !ENDS_PLAIN_TEXT.test(raw) ? { value: raw, node } : undefined;
}

function toList(items: Read[], span: Span): Read {
  if (items.includes(undefined)) return undefined;
  const children = new Map(items.map((item, index) => [String(index), item?.node as DataNode]));
  return { value: items.map((item) => item?.value), node: { span, children } };
}

function readFlowList(raw: string, start: number): Read {
  if (!FLOW_LIST.test(raw)) return undefined;
  const items = [...raw.matchAll(FLOW_ITEM)].map((item) => readScalar(item[0], start + item.index));
  return toList(items, { start, end: start + raw.length });
}

/** `inline` is what follows the key on its line, from `start` on, and `below` the lines that are indented under it. */
function readValue(inline: string, below: string, start: number, depth: number): Read {
  if (below === '') return (inline.startsWith('[') ? readFlowList : readScalar)(inline, start);
  const end = start + inline.length + below.length;
  const indent = below.search(/[^ ]/);
  const first = start + 1 + indent;
  if (inline === '' && below[indent] === '[') return readFlowList(below.slice(indent, -1), first);
  if (inline === '' && below[indent] !== '-') return readMap(below, start + 1, { start: first, end }, depth + 1);
  const lines = below.slice(0, -1).split('\n');
  if (lines.some((line) => line.search(/\S/) !== indent)) return undefined;
  if (/^[>|]-?$/.test(inline)) {
    const text = lines.map((line) => line.slice(indent)).join(inline.startsWith('>') ? ' ' : '\n');
    return { value: inline.endsWith('-') ? text : `${text}\n`, node: { span: { start, end } } };
  }
  const items = [...below.matchAll(/^( +- )(.+)$/gm)];
  if (inline !== '' || items.length < lines.length) return undefined;
  const read = items.map(({ 1: dash = '', 2: raw = '', index }) => readScalar(raw, start + 1 + index + dash.length));
  return toList(read, { start: first, end });
}

function readMap(yaml: string, offset: number, span: Span, depth: number): Read {
  const value: Record<string, unknown> = {};
  const children = new Map<string, DataNode>();
  const indent = depth === 0 ? 0 : yaml.search(/[^ ]/);
  for (let index = 0; index < yaml.length; ) {
    FIELD.lastIndex = index;
    const [field, spaces, key, inline = '', below = ''] = (depth <= DEEPEST && FIELD.exec(yaml)) || [];
    if (!field || !key || spaces?.length !== indent || children.has(key) || !STARTS_AS_TEXT.test(key)) return undefined;
    const read = readValue(inline, below, offset + yaml.indexOf('\n', index) - inline.length, depth);
    if (!read) return undefined;
    const start = offset + index + indent;
    value[key] = read.value;
    read.node.keySpan = { start, end: start + key.length };
    children.set(key, read.node);
    index += field.length;
  }
  return { value, node: { span, children } };
}

/** Plain text, simple quotes, booleans, even blocks, and lists and maps of those. Undefined for anything else. */
export function readSimpleFields(text: string, block: Span): Data | undefined {
  const yaml = text.slice(block.start, block.end);
  if (yaml === '' || yaml.length > 20_000 || UNSURE.test(yaml)) return undefined;
  const read = readMap(yaml, block.start, block, 0);
  return read && new Data(read.value, () => read.node);
}
