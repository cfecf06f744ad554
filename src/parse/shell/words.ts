import type { CommandArgument, WordPart } from 'unbash';
import type { Span } from '../../base/span.js';

export type Quoting = 'none' | 'single' | 'double';

export interface Word extends Span {
  /** Without its quotes. Variables and substitutions stay as written. */
  text: string;
  parts: { text: string; quoting: Quoting }[];
}

function partOf(part: WordPart): Word['parts'][number] {
  switch (part.type) {
    case 'SingleQuoted':
    case 'AnsiCQuoted':
      return { text: part.value, quoting: 'single' };
    case 'DoubleQuoted':
    case 'LocaleString':
      return { text: part.parts.map((inner) => partOf(inner).text).join(''), quoting: 'double' };
    // A substitution has quoting of its own, so what stands inside it is not bare text of this word.
    case 'CommandExpansion':
    case 'ProcessSubstitution':
      return { text: part.text, quoting: 'double' };
    default:
      return { text: part.type === 'Literal' ? part.value : part.text, quoting: 'none' };
  }
}

export function toWord(node: CommandArgument): Word {
  const span = { start: node.pos, end: node.end };
  if (node.type === 'Assignment') return plainWord(node.text, span);
  if (!node.parts) return plainWord(node.value, span);
  const parts = node.parts.map(partOf);
  return { start: span.start, end: span.end, text: parts.map(({ text }) => text).join(''), parts };
}

/** A word that no shell expands or splits. */
export function plainWord(text: string, { start, end }: Span = { start: 0, end: 0 }): Word {
  return { start, end, text, parts: [{ text, quoting: 'double' }] };
}
