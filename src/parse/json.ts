import type { Node, ParseError } from 'jsonc-parser';
import { once } from '../base/lazy.js';
import { LIMITS } from '../base/limits.js';
import type { Span } from '../base/span.js';
import { Data, type DataNode, type Parsed, pastingSlipIn, type SyntaxFault } from './data.js';

const jsonc = once(() => require('jsonc-parser') as typeof import('jsonc-parser'));

const CAUSES: Record<string, string> = {
  CommaExpected: 'a comma is missing before this',
  ColonExpected: 'a colon is missing before this',
  CloseBraceExpected: 'a closing "}" is missing',
  CloseBracketExpected: 'a closing "]" is missing',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'this string is not closed on its line',
  InvalidEscapeCharacter: 'a backslash in this string must be doubled',
  InvalidCharacter: 'this string holds a raw tab or control character',
  EndOfFileExpected: 'there is text after the end of the value',
  PropertyNameExpected: 'a key in double quotes is expected here',
  ValueExpected: 'a value is missing here',
  InvalidSymbol: 'keys and strings need straight double quotes',
};

const spanOfNode = ({ offset, length }: Node | ParseError): Span => ({ start: offset, end: offset + length });

function toDataNode(node: Node, keySpan?: Span): DataNode {
  const members = node.children?.flatMap((child, index): [string, DataNode][] => {
    if (node.type === 'array') return [[String(index), toDataNode(child)]];
    const [key, value] = child.children ?? [];
    return key && value ? [[String(key.value), toDataNode(value, spanOfNode(key))]] : [];
  });
  return { span: spanOfNode(node), keySpan, children: members && new Map(members) };
}

// All but the brackets outside of strings. A string that is not closed ends with its line.
const STRING_OR_PLAIN = /"[^"\n]*"?|[^"[\]{}]+/g;

function isTooDeep(text: string): boolean {
  if (text.split(/[[{]/, LIMITS.nesting + 1).length <= LIMITS.nesting) return false;
  let depth = 0;
  for (const mark of text.replace(/\\./g, '').replace(STRING_OR_PLAIN, '')) {
    if (mark === '[' || mark === '{') depth++;
    if (mark === ']' || mark === '}') depth = Math.max(0, depth - 1);
    if (depth > LIMITS.nesting) return true;
  }
  return false;
}

function explainFault(text: string): SyntaxFault {
  if (text.trim() === '') return { span: { start: 0, end: 0 }, cause: 'the file is empty' };
  let first: ParseError | undefined;
  const stop = new Error('the first fault is enough');
  const onError = (error: ParseError['error'], offset: number, length: number): never => {
    first = { error, offset, length };
    throw stop;
  };
  try {
    jsonc().visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error !== stop) throw error;
  }
  if (!first) return { span: { start: 0, end: 1 }, cause: 'it holds a character that JSON does not allow' };
  const before = text.slice(0, first.offset).trimEnd();
  const found = text.charAt(first.offset);
  if (before.endsWith(',') && (found === '}' || found === ']')) {
    return { span: { start: before.length - 1, end: before.length }, cause: 'a comma follows the last item' };
  }
  const cause =
    pastingSlipIn(text.slice(first.offset, first.offset + 3)) ?? CAUSES[jsonc().printParseErrorCode(first.error)];
  return { span: spanOfNode(first), cause: cause ?? 'this is not a JSON value' };
}

/** Strict JSON. Positions are worked out only when a finding asks for one. */
export function parseJson(text: string): Parsed {
  if (isTooDeep(text)) return { limit: `nests deeper than ${LIMITS.nesting} levels` };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return { fault: explainFault(text) };
  }
  return { data: new Data(value, () => toDataNode(jsonc().parseTree(text) as Node)) };
}
