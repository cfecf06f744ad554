import type { AST } from 'toml-eslint-parser';
import { once } from '../base/lazy.js';
import { LIMITS } from '../base/limits.js';
import type { Span } from '../base/span.js';
import { Data, type DataNode, type Parsed, pastingSlipIn, type SyntaxFault, setMember } from './data.js';

const toml = once(() => require('toml-eslint-parser') as typeof import('toml-eslint-parser'));

/** A value with its place, while it is being built. */
interface Slot {
  value: unknown;
  node: DataNode;
}

class TooDeep extends Error {}

const spanOf = ({ range: [start, end] }: { range: [number, number] }): Span => ({ start, end });
const container = (value: object, span: Span, keySpan?: Span): Slot => ({
  value,
  node: { span, keySpan, children: new Map() },
});

function put(parent: Slot, key: string | number, child: Slot): Slot {
  setMember(parent.value as object, String(key), child.value);
  parent.node.children?.set(String(key), child.node);
  return child;
}

/** The table at a path, made on the way where it is new. A number in the path stands for an array of tables. */
function descend(from: Slot, path: readonly (string | number)[], keySpan: Span, depth: number): Slot {
  if (depth + path.length > LIMITS.nesting) throw new TooDeep();
  return path.reduce((parent: Slot, key, index) => {
    const node = parent.node.children?.get(String(key));
    if (node) return { node, value: (parent.value as Record<string, unknown>)[key] };
    return put(parent, key, container(typeof path[index + 1] === 'number' ? [] : {}, keySpan, keySpan));
  }, from);
}

function addPair(table: Slot, { key, value }: AST.TOMLKeyValue, depth: number): void {
  const names = key.keys.map((each) => (each.type === 'TOMLBare' ? each.name : each.value));
  const parent = descend(table, names.slice(0, -1), spanOf(key), depth);
  put(parent, names.at(-1) as string, slotOf(value, depth + names.length, spanOf(key)));
}

function slotOf(content: AST.TOMLContentNode, depth: number, keySpan?: Span): Slot {
  if (depth > LIMITS.nesting) throw new TooDeep();
  const span = spanOf(content);
  if (content.type === 'TOMLValue') return { value: content.value, node: { span, keySpan } };
  const slot = container(content.type === 'TOMLArray' ? [] : {}, span, keySpan);
  if (content.type === 'TOMLArray') {
    for (const [index, element] of content.elements.entries()) put(slot, index, slotOf(element, depth + 1));
  } else {
    for (const pair of content.body) addPair(slot, pair, depth);
  }
  return slot;
}

function explainFault(text: string, { index, message }: { index: number; message: string }): SyntaxFault {
  const start = Math.max(0, Math.min(index, text.length - 1));
  if (text.startsWith('---')) return { span: { start: 0, end: 3 }, cause: 'TOML has no frontmatter' };
  if (/escape/i.test(message)) {
    const backslash = Math.max(0, text.lastIndexOf('\\', start));
    const cause = "a backslash between double quotes must be doubled, or the text put between ''' instead";
    return { span: { start: backslash, end: backslash + 2 }, cause };
  }
  const cause = pastingSlipIn(text.slice(start, start + 3)) ?? message.charAt(0).toLowerCase() + message.slice(1);
  return { span: { start, end: start + 1 }, cause: cause.replace(/\.$/, '') };
}

export function parseToml(text: string): Parsed {
  const root = container({}, { start: 0, end: text.length });
  try {
    for (const item of toml().parseTOML(text, { tomlVersion: '1.1' }).body[0].body) {
      if (item.type === 'TOMLKeyValue') {
        addPair(root, item, 0);
        continue;
      }
      const table = descend(root, item.resolvedKey, spanOf(item.key), 0);
      for (const pair of item.body) addPair(table, pair, item.resolvedKey.length);
    }
  } catch (error) {
    if (error instanceof toml().ParseError) return { fault: explainFault(text, error) };
    if (error instanceof TooDeep || error instanceof RangeError)
      return { limit: `nests deeper than ${LIMITS.nesting} levels` };
    throw error;
  }
  return { data: new Data(root.value, () => root.node) };
}
