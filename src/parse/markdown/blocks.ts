import { once } from '../../base/lazy.js';
import type { Span } from '../../base/span.js';
import type { Source } from '../source.js';

export interface Fence extends Span {
  kind: 'fence';
  marker: string;
  language: string;
  /** The lines between the markers. */
  content: Span;
  closed: boolean;
}

export interface Heading extends Span {
  kind: 'heading';
  level: number;
  text: string;
}

export interface TextBlock extends Span {
  kind: 'text' | 'indented-code';
  quoted: boolean;
}

export type Block = Fence | Heading | TextBlock;

const parser = once(() => {
  const MarkdownIt = require('markdown-it') as typeof import('markdown-it').default;
  // Skills wrap Markdown in XML tags. As HTML blocks those would swallow the fences inside them.
  const markdown = new MarkdownIt({ html: false });
  markdown.core.ruler.enableOnly(['block']);
  markdown.block.ruler.disable(['reference', 'table']);
  return markdown;
});

/** The leaf blocks of the text from `start` on, in order. Each spans whole lines. */
export function parseBlocks(source: Source, start: number): Block[] {
  const firstLine = source.lineAt(start);
  const offsetOf = (line: number): number => source.spanOfLine(firstLine + line).start;
  const blocks: Block[] = [];
  let quoteDepth = 0;
  let headingLevel = 0;
  for (const token of parser().parse(source.text.slice(start), {})) {
    if (token.tag === 'blockquote') quoteDepth += token.nesting;
    if (token.type.startsWith('heading')) headingLevel = token.nesting > 0 ? Number(token.tag.slice(1)) : 0;
    if (!token.map || token.nesting !== 0) continue;
    const [from, to] = token.map;
    const span = { start: offsetOf(from), end: offsetOf(to) };
    if (token.type === 'fence') {
      const contentLines = token.content.split('\n').length - Number(/(?:^|\n)$/.test(token.content.slice(-1)));
      const closed = to - from - 1 > contentLines;
      const content = { start: offsetOf(from + 1), end: closed ? offsetOf(to - 1) : span.end };
      const language = /^[^\s{,:]*/.exec(token.info.trim())?.[0].toLowerCase() ?? '';
      blocks.push({ kind: 'fence', ...span, marker: token.markup, language, content, closed });
    } else if (headingLevel > 0) {
      blocks.push({ kind: 'heading', ...span, level: headingLevel, text: token.content });
    } else {
      blocks.push({ kind: token.type === 'code_block' ? 'indented-code' : 'text', ...span, quoted: quoteDepth > 0 });
    }
  }
  return blocks;
}
