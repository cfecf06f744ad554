import type { Span } from '../../base/span.js';
/** A `key: value` line or a list item with a scalar value, found without a YAML parser so that bad YAML has them too. */
export interface Entry {
    /** Absent for a list item. */
    key?: string;
    keySpan: Span;
    nested: boolean;
    /** With its continuation lines and any trailing comment. */
    value: Span;
    /** Set when the colon is followed by no space, or is not an ASCII colon. */
    badSeparator?: Span;
    /** Some continuation lines are not indented. */
    unindented: boolean;
}
export interface Outline {
    entries: Entry[];
    /** Lines that belong to no entry. */
    strays: Span[];
    /** Indentation that holds a tab, outside of values. */
    tabs: Span[];
}
export declare const isBlockHeader: (line: string) => boolean;
export declare function outline(text: string, block: Span): Outline;
