import { type Span } from '../../base/span.js';
import type { Source } from '../source.js';
import { type Block, type Fence, type Heading } from './blocks.js';
import { type Link } from './inline.js';
import { type IntendedFences } from './nesting.js';
export type Context = 'frontmatter' | 'fence' | 'indented-code' | 'code-span' | 'comment' | 'quote' | 'prose';
/**
 * The body of a Markdown file. Parsing is the costly part of a run, so rules search the plain text first and ask for
 * the context only of what they would report.
 */
export declare class Markdown {
    #private;
    readonly source: Source;
    readonly start: number;
    constructor(source: Source, start: number);
    readonly blocks: () => Block[];
    readonly headings: () => Heading[];
    readonly fences: () => Fence[];
    readonly intendedFences: () => IntendedFences;
    /** Includes what only looks like a link, inside code. Check `contextAt` before reporting one. */
    readonly links: () => Link[];
    /** HTML comments outside of code. */
    readonly comments: () => Span[];
    /** The fragments that a link can point to, in lower case, as GitHub derives them. */
    readonly anchors: () => Set<string>;
    get body(): string;
    blockAt(offset: number): Block | undefined;
    codeSpanAt(offset: number): Span | undefined;
    /** The language of the code fence around an offset. Undefined outside of one. */
    fenceLanguageAt(offset: number): string | undefined;
    /** Text that its author meant to be in a fence counts as fenced, even when a nested fence closed it early. */
    contextAt(offset: number): Context;
    /** Whether a reader sees the text as the document's own words, rather than as code or not at all. */
    isRendered(offset: number): boolean;
    /** The text of the nearest "#" heading above, or nothing. It is a hint of the subject, and takes no parse. */
    headingAbove(offset: number): string;
    /** The same for headings of the first level. */
    titleAbove(offset: number): string;
    get title(): string;
    /** What stands under a heading, up to the next one of the same or a higher level. */
    sectionOf(heading: Heading): Span;
}
