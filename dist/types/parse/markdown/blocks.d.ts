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
/** The leaf blocks of the text from `start` on, in order. Each spans whole lines. */
export declare function parseBlocks(source: Source, start: number): Block[];
