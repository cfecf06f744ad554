import type { ParsedScript, SyntaxNode } from 'unbash';
import { once } from '../../base/lazy.js';
import { LIMITS } from '../../base/limits.js';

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
