import type { Span } from '../../base/span.js';
/** The code spans of one block of text that stands at `offset`, backticks included. */
export declare function findCodeSpans(text: string, offset: number): Span[];
export interface Link {
    /** The destination as written, without angle brackets or title. */
    target: string;
    span: Span;
}
/** Everything that is written like a link. Those inside code are still among them. */
export declare function findLinks(text: string, from: number): Link[];
