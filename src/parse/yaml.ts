import type { CST, ParsedNode, YAMLError, YAMLMap, YAMLSeq } from 'yaml';
import { once } from '../base/lazy.js';
import { LIMITS } from '../base/limits.js';
import type { Span } from '../base/span.js';
import { Data, type DataNode, type Parsed, pastingSlipIn, type SyntaxFault, setMember } from './data.js';

const yaml = once(() => require('yaml') as typeof import('yaml'));

// A few aliases of aliases expand to billions of values.
const MOST_EXPANDED_VALUES = 200_000;
const TOO_DEEP = `nests deeper than ${LIMITS.nesting} levels`;

const CAUSES: Partial<Record<YAMLError['code'], string>> = {
  BAD_INDENT: 'this line is not indented like its neighbours',
  TAB_AS_INDENT: 'this line is indented with a tab',
  BAD_DQ_ESCAPE: 'a backslash in double quotes must be doubled',
  BLOCK_AS_IMPLICIT_KEY: 'a value holds ": " without quotes, or a line is indented wrongly',
  MULTILINE_IMPLICIT_KEY: 'this text is neither a "key: value" line nor indented under one',
  MISSING_CHAR: 'a closing quote, a bracket or the ": " after a key is missing',
  MULTIPLE_DOCS: 'a second YAML document starts here',
  BAD_SCALAR_START: 'a value that starts with this character needs quotes',
};

export interface Duplicate {
  key: string;
  topLevel: boolean;
  /** The key and value, each time. */
  first: Span;
  again: Span;
  keySpan: Span;
}

export interface ParsedYaml extends Parsed {
  duplicates: Duplicate[];
}

/** Text to use in place of what the parser sees, by the offset of the key, or of the list item. */
export type Overrides = ReadonlyMap<number, { text: string; span: Span }>;

interface Converted {
  value: unknown;
  node: DataNode;
  size: number;
}

type Slip = Pick<YAMLError, 'code' | 'message' | 'pos'>;

class LimitReached extends Error {}

/** Turns the parser's nodes into values with positions. The library's own checks of keys and aliases are quadratic. */
class Converter {
  readonly duplicates: Duplicate[] = [];
  fault: SyntaxFault | undefined;
  readonly #anchors = new Map<string, Converted>();
  #aliases = 0;

  constructor(
    private readonly text: string,
    private readonly offset: number,
    private readonly overrides: Overrides,
  ) {}

  convert(node: ParsedNode | null, depth: number, overrideAt?: number): Converted {
    if (depth > LIMITS.nesting) throw new LimitReached(TOO_DEEP);
    const span = this.#spanOf(node);
    const override = overrideAt === undefined ? undefined : this.overrides.get(overrideAt);
    if (override) return { value: override.text, node: { span: override.span }, size: 1 };
    if (yaml().isAlias(node)) return this.#expand(node.source, span);
    let result: Converted;
    if (yaml().isMap(node)) result = this.#convertMap(node as YAMLMap.Parsed, span, depth);
    else if (yaml().isSeq(node)) result = this.#convertList(node as YAMLSeq.Parsed, span, depth);
    else result = { value: yaml().isScalar(node) ? node.value : null, node: { span }, size: 1 };
    if (result.size > MOST_EXPANDED_VALUES) throw new LimitReached('has YAML aliases that expand too far');
    if (node?.anchor) this.#anchors.set(node.anchor, result);
    return result;
  }

  #spanOf(node: ParsedNode | null): Span {
    const [start = 0, end = 0] = node?.range ?? [];
    let last = end;
    while (last > start && /\s/.test(this.text.charAt(last - 1))) last--;
    return { start: this.offset + start, end: this.offset + last };
  }

  #expand(anchor: string, span: Span): Converted {
    if (++this.#aliases > LIMITS.yamlAliases) throw new LimitReached(`has over ${LIMITS.yamlAliases} YAML aliases`);
    const target = this.#anchors.get(anchor);
    if (!target) this.fault ??= { span, cause: 'a value that starts with "*" needs quotes' };
    return { value: target?.value ?? null, node: { span }, size: target?.size ?? 1 };
  }

  #convertMap(map: YAMLMap.Parsed, span: Span, depth: number): Converted {
    const value = {};
    const children = new Map<string, DataNode>();
    let size = 1;
    for (const pair of map.items) {
      const { value: keyValue, node: keyNode } = this.convert(pair.key, depth + 1);
      const key = typeof keyValue === 'object' && keyValue ? '?' : String(keyValue);
      const keySpan = keyNode.span;
      const member = this.convert(pair.value, depth + 1, keySpan.start);
      const node = {
        ...member.node,
        keySpan,
        span: pair.value ? member.node.span : { ...keySpan, start: keySpan.end },
      };
      const earlier = children.get(key);
      if (earlier?.keySpan) {
        const first = { start: earlier.keySpan.start, end: earlier.span.end };
        const again = { start: keySpan.start, end: node.span.end };
        this.duplicates.push({ key, topLevel: depth === 0, first, again, keySpan });
      }
      children.set(key, node);
      setMember(value, key, member.value);
      size += member.size;
    }
    return { value, node: { span, children }, size };
  }

  #convertList(list: YAMLSeq.Parsed, span: Span, depth: number): Converted {
    const items = list.items.map((item) => this.convert(item, depth + 1, this.#spanOf(item).start));
    return {
      value: items.map((item) => item.value),
      node: { span, children: new Map(items.map((item, index) => [String(index), item.node])) },
      size: items.reduce((sum, item) => sum + item.size, 1),
    };
  }
}

/**
 * The library's tokens, as long as they nest within the limit. Catching a stack overflow later is not enough: Node
 * aborts when the stack runs out while it compiles a pattern.
 */
function* shallowTokensOf(text: string): Generator<CST.Token> {
  const parser = new (yaml().Parser)();
  for (const lexeme of new (yaml().Lexer)().lex(text)) {
    yield* parser.next(lexeme);
    // The document and the innermost value are on the stack too.
    if (parser.stack.length > LIMITS.nesting + 2) throw new LimitReached(TOO_DEEP);
  }
  yield* parser.end();
}

function compose(text: string): { contents: ParsedNode | null; error?: Slip } {
  const composer = new (yaml().Composer)({ uniqueKeys: false, resolveKnownTags: false });
  const [first, second] = composer.compose(shallowTokensOf(text), true, text.length);
  const extra: Slip | undefined = second && {
    code: 'MULTIPLE_DOCS',
    message: '',
    pos: [second.range[0], second.range[1]],
  };
  return { contents: first?.contents ?? null, error: first?.errors[0] ?? extra };
}

export const UNCLOSED_BRACKET = 'a "[" or "{" above is not closed';

function toFault(error: Slip, text: string, offset: number): SyntaxFault {
  const start = Math.min(error.pos[0], text.trimEnd().length);
  const lineEnd = text.includes('\n', start) ? text.indexOf('\n', start) : text.length;
  const unclosedFlow = /^Flow (?:map|sequence)/.test(error.message) && UNCLOSED_BRACKET;
  const slip = pastingSlipIn(text.slice(text.lastIndexOf('\n', start - 1) + 1, lineEnd));
  const cause = slip ?? (unclosedFlow || (CAUSES[error.code] ?? 'this text does not fit the structure around it'));
  return { span: { start: offset + start, end: offset + lineEnd }, cause };
}

/** Parses YAML that stands at `offset` in its file. Nothing in it is ever executed. */
export function parseYaml(text: string, offset = 0, overrides: Overrides = new Map()): ParsedYaml {
  if (Buffer.byteLength(text) > LIMITS.frontmatterBytes) {
    return { limit: `has over ${LIMITS.frontmatterBytes / 1024} kB of YAML`, duplicates: [] };
  }
  const converter = new Converter(text, offset, overrides);
  try {
    const { contents, error } = compose(text);
    if (error) return { fault: toFault(error, text, offset), duplicates: [] };
    const { value, node } = converter.convert(contents, 0);
    if (converter.fault) return { fault: converter.fault, duplicates: [] };
    return { data: new Data(value, () => node), duplicates: converter.duplicates };
  } catch (error) {
    if (error instanceof LimitReached) return { limit: error.message, duplicates: [] };
    throw error;
  }
}

/** A YAML file in which a repeated key is a fault like any other. */
export function parseYamlFile(text: string): Parsed {
  const parsed = parseYaml(text);
  const [duplicate] = parsed.duplicates;
  return duplicate ? { fault: { span: duplicate.keySpan, cause: 'this key is given twice' } } : parsed;
}
