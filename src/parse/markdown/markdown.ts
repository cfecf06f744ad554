import { lastIndexWhere } from '../../base/collections.js';
import { once, oncePer } from '../../base/lazy.js';
import { type Span, spanAt } from '../../base/span.js';
import type { Source } from '../source.js';
import { type Block, type Fence, type Heading, parseBlocks } from './blocks.js';
import { findCodeSpans, findLinks, type Link } from './inline.js';
import { findIntendedFences, type IntendedFences } from './nesting.js';

export type Context = 'frontmatter' | 'fence' | 'indented-code' | 'code-span' | 'comment' | 'quote' | 'prose';

const PARAGRAPH_REACH = 2000;
// Not indented as code, not quoted, and with single backticks in pairs.
const SELF_CONTAINED_LINE = /^(?![ \t>\d.)*+-]{0,40}(?: {4}|\t|>|~~~))[^`\\]*(?:`[^`\\]+`(?!`)[^`\\]*)*$/;

/**
 * The body of a Markdown file. Parsing is the costly part of a run, so rules search the plain text first and ask for
 * the context only of what they would report.
 */
export class Markdown {
  constructor(
    readonly source: Source,
    readonly start: number,
  ) {}

  readonly blocks: () => Block[] = once(() => parseBlocks(this.source, this.start));

  readonly headings: () => Heading[] = once(() => this.blocks().filter((block) => block.kind === 'heading'));

  readonly fences: () => Fence[] = once(() => this.blocks().filter((block) => block.kind === 'fence'));

  readonly intendedFences: () => IntendedFences = once(() => findIntendedFences(this.source.text, this.start));

  /** Includes what only looks like a link, inside code. Check `contextAt` before reporting one. */
  readonly links: () => Link[] = once(() => findLinks(this.source.text, this.start));

  /** HTML comments outside of code. */
  readonly comments: () => Span[] = once(() => {
    const { text } = this.source;
    const comments: Span[] = [];
    for (let start = text.indexOf('<!--', this.start); start >= 0; start = text.indexOf('<!--', start + 1)) {
      if (spanAt(this.intendedFences().spans, start) || this.#codeAt(start)) continue;
      const close = text.indexOf('-->', start + 2);
      if (close < 0) break;
      comments.push({ start, end: close + 3 });
      start = close;
    }
    return comments;
  });

  /** The fragments that a link can point to, in lower case, as GitHub derives them. */
  readonly anchors: () => Set<string> = once(() => {
    const { slug } = require('github-slugger') as typeof import('github-slugger');
    const seen = new Map<string, number>();
    const anchors = this.headings().map(({ text }) => {
      const base = slug(visibleText(text));
      const count = seen.get(base) ?? 0;
      seen.set(base, count + 1);
      return count === 0 ? base : `${base}-${count}`;
    });
    const explicit = this.source.text.matchAll(/\b(?:id|name)=["']([^"'\n]{1,200})["']|\{#([^\s{}]{1,200})\}/g);
    return new Set([...anchors, ...[...explicit].map((match) => (match[1] ?? match[2] ?? '').toLowerCase())]);
  });

  readonly #hashHeadings = once(() =>
    [...this.source.text.matchAll(/^#{1,6} (.{0,300})/gm)].filter(
      ({ index }) => index >= this.start && !spanAt(this.intendedFences().spans, index),
    ),
  );

  readonly #titles = once(() => this.#hashHeadings().filter(([line]) => line.startsWith('# ')));

  readonly #codeSpansOf = oncePer((block: Block) => findCodeSpans(this.source.slice(block), block.start));

  get body(): string {
    return this.source.text.slice(this.start);
  }

  blockAt(offset: number): Block | undefined {
    return this.#plainLineAt(offset) ?? spanAt(this.blocks(), offset);
  }

  /** Most lines are plainly text, with no code span or quotation that could reach in from another. That takes no parse. */
  #plainLineAt(offset: number): Block | undefined {
    const { doubtful, spans } = this.intendedFences();
    if (doubtful || spanAt(spans, offset)) return undefined;
    const line = this.source.spanOfLine(this.source.lineAt(offset));
    const above = this.source.text.slice(Math.max(this.start, line.start - PARAGRAPH_REACH), line.start);
    const paragraph = above.includes('\n\n') ? above.slice(above.lastIndexOf('\n\n') + 2) : above;
    if (paragraph.length >= PARAGRAPH_REACH || line.end - line.start > PARAGRAPH_REACH) return undefined;
    const lines = [...paragraph.split('\n'), this.source.slice(line)];
    return lines.every((text) => SELF_CONTAINED_LINE.test(text)) ? { kind: 'text', ...line, quoted: false } : undefined;
  }

  codeSpanAt(offset: number): Span | undefined {
    const block = this.blockAt(offset);
    return block && (block.kind === 'text' || block.kind === 'heading')
      ? spanAt(this.#codeSpansOf(block), offset)
      : undefined;
  }

  /** The language of the code fence around an offset. Undefined outside of one. */
  fenceLanguageAt(offset: number): string | undefined {
    const { spans, doubtful } = this.intendedFences();
    const intended = spanAt(spans, offset);
    if (intended || !doubtful) return intended?.language;
    const block = this.blockAt(offset);
    return block?.kind === 'fence' ? block.language : undefined;
  }

  /** Text that its author meant to be in a fence counts as fenced, even when a nested fence closed it early. */
  contextAt(offset: number): Context {
    if (offset < this.start) return 'frontmatter';
    if (spanAt(this.intendedFences().spans, offset)) return 'fence';
    if (spanAt(this.comments(), offset)) return 'comment';
    const block = this.blockAt(offset);
    return this.#codeAt(offset) ?? (block?.kind === 'text' && block.quoted ? 'quote' : 'prose');
  }

  /** Whether a reader sees the text as the document's own words, rather than as code or not at all. */
  isRendered(offset: number): boolean {
    const context = this.contextAt(offset);
    return context === 'prose' || context === 'quote';
  }

  /** The text of the nearest "#" heading above, or nothing. It is a hint of the subject, and takes no parse. */
  headingAbove(offset: number): string {
    const headings = this.#hashHeadings();
    return headings[lastIndexWhere(headings, ({ index }) => index <= offset)]?.[1] ?? '';
  }

  /** The same for headings of the first level. */
  titleAbove(offset: number): string {
    const titles = this.#titles();
    return titles[lastIndexWhere(titles, ({ index }) => index <= offset)]?.[1] ?? '';
  }

  get title(): string {
    return this.#hashHeadings()[0]?.[1] ?? '';
  }

  /** What stands under a heading, up to the next one of the same or a higher level. */
  sectionOf(heading: Heading): Span {
    const next = this.headings().find(({ start, level }) => start > heading.start && level <= heading.level);
    return { start: heading.end, end: next?.start ?? this.source.text.length };
  }

  #codeAt(offset: number): Context | undefined {
    const kind = this.blockAt(offset)?.kind;
    if (kind === 'fence' || kind === 'indented-code') return kind;
    return this.codeSpanAt(offset) && 'code-span';
  }
}

function visibleText(heading: string): string {
  const parts = heading.slice(0, 500).split('`');
  const plain = (part: string): string =>
    part
      .replace(/\]\([^)]*\)|<\/?[a-z][^<>]*>|&(?:amp|lt|gt|quot);/gi, '')
      .replace(/(?<![\p{L}\p{N}\\_])(_{1,2})([^_]+)\1(?![\p{L}\p{N}])/gu, '$2');
  return parts.map((part, index) => (index % 2 === 0 ? plain(part) : part)).join('');
}
