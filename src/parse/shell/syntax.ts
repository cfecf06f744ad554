import type { ParsedScript, SyntaxNode } from 'unbash';
import { once } from '../../base/lazy.js';
import { LIMITS } from '../../base/limits.js';
import type { Span } from '../../base/span.js';

const unbash = once(() => require('unbash') as typeof import('unbash'));

const OPENING_OR_CLOSING = /[$<>]\(|\$\{|[)}]/g;

/** The parser takes quadratic time on substitutions that nest deeply. */
function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  for (const [mark] of text.matchAll(OPENING_OR_CLOSING)) {
    depth = mark.length === 2 ? depth + 1 : Math.max(0, depth - 1);
    if (depth > LIMITS.shellNesting) return true;
  }
  return false;
}

/** The syntax tree of Bash source, with its errors. Absent when the text is past a limit. Nothing is run. */
export function parseSyntax(text: string): ParsedScript | undefined {
  return text.length > LIMITS.shellCharacters || nestsTooDeeply(text) ? undefined : unbash().parse(text);
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  unbash().forEachChild(node, (child) => children.push(child));
  return children;
}

/** A node and all below it, in the order of the text. `enters` can keep the walk out of a node. */
export function* nodesOf(root: SyntaxNode | undefined, enters?: (node: SyntaxNode) => boolean): Generator<SyntaxNode> {
  const pending = root ? [root] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (enters?.(node) !== false) for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

/** The variable that a node such as `$NAME` or `${NAME:-a}` reads. */
export function variableOf(node: SyntaxNode): string | undefined {
  if (node.type === 'SimpleExpansion') return node.text.slice(1);
  return node.type === 'ParameterExpansion' ? node.parameter : undefined;
}

export const spanOfNode = ({ pos, end }: SyntaxNode): Span => ({ start: pos, end });
