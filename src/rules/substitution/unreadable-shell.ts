import type { DoubleQuotedPart, SyntaxNode, Word } from 'unbash';
import { quote } from '../../base/words.js';
import { CLAUDE_CODE_LOAD_TIME } from '../../hosts/running/load-time.js';
import { syntaxFaultIn } from '../../parse/shell/faults.js';
import { nodesOf, parseSyntax } from '../../parse/shell/syntax.js';

const { knownVariables } = CLAUDE_CODE_LOAD_TIME;

const BY_TYPE: Partial<Record<SyntaxNode['type'], string>> = {
  Subshell: 'a group in parentheses',
  BraceGroup: 'a group in braces',
  Case: 'a "case" statement',
  Function: 'a function',
  ProcessSubstitution: 'a process substitution',
  BraceExpansion: 'a brace expansion',
};

/** Text in quotes passes when some of it is literal. */
function inQuotes({ parts, text }: DoubleQuotedPart): string | undefined {
  const isKnown = parts.length === 0 || text === '"$HOME"' || parts.some(({ type }) => type === 'Literal');
  return isKnown ? undefined : text;
}

function inArgument({ parts = [], text }: Word): string | undefined {
  const isBare = parts.some(
    (part) => part.type === 'CommandExpansion' || (part.type === 'SimpleExpansion' && part.text !== '$HOME'),
  );
  return isBare || /^[^"']{0,200}@\{\w{1,20}\}\.\./.test(text) ? text : undefined;
}

function expansionAt(node: SyntaxNode, captured: ReadonlySet<string>): string | undefined {
  switch (node.type) {
    case 'ParameterExpansion':
      return node.text;
    case 'SimpleExpansion':
      return knownVariables.has(node.text.slice(1)) || captured.has(node.text.slice(1)) ? undefined : node.text;
    case 'DoubleQuoted':
      return inQuotes(node);
    case 'Command':
      return (
        [node.name, ...node.args].map((word) => word?.type === 'Word' && inArgument(word)).find(Boolean) || undefined
      );
    default:
      return undefined;
  }
}

/** The first part of a command that Claude Code's permission check cannot see through, in words. */
export function unreadablePartOf(text: string): string | undefined {
  const root = parseSyntax(text);
  if (root && syntaxFaultIn(root)) return 'a syntax error';
  // The variables that hold the output of a command.
  const captured = new Set<string>();
  for (const node of nodesOf(root)) {
    if (node.type === 'Assignment' && node.text.startsWith('$(', node.name.length + 1)) captured.add(node.name);
    if (node.type === 'Statement' && node.background) return 'a command in the background';
    if (node.type === 'HereDoc' && !node.delimiter?.quoted) return 'a here-document without quotes';
    const expansion = expansionAt(node, captured);
    const found = expansion === undefined ? BY_TYPE[node.type] : quote(expansion.replaceAll('"', ''));
    if (found) return found;
  }
  return undefined;
}
