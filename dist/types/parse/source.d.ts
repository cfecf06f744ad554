import type { Span } from '../base/span.js';
import { TextIndex } from '../base/text-index.js';
import { type Encoding } from './encoding.js';
/** Lines and columns count from 1, columns in UTF-16 units. The end column is exclusive. */
export interface Range {
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
}
/** A decoded text file. */
export declare class Source {
    #private;
    readonly path: string;
    /** With LF line ends and no byte-order mark, so that rules see the same text however the file was saved. */
    readonly text: string;
    /** An offset in it counts in `text`. */
    readonly encoding: Encoding;
    /** The first line end in the file. */
    readonly lineEnd: '\n' | '\r\n' | '\r';
    readonly index: TextIndex;
    /** The text as a reader of UTF-8 has it, when `text` comes from a guessed code page. */
    readonly asUtf8?: string;
    constructor(path: string, bytes: Uint8Array);
    /** The size in UTF-8 with the file's own line ends, which is what a host's limit counts. */
    get byteLength(): number;
    /** The first line that a reader of only so many bytes does not get whole. */
    lineCutAt(bytes: number): number;
    get lineStarts(): readonly number[];
    lineAt(offset: number): number;
    /** Without the line end. */
    spanOfLine(line: number): Span;
    slice({ start, end }: Span): string;
    rangeOf({ start, end }: Span): Range;
    /** The text on the same line before an offset, bounded so that many hits on a long line stay cheap. */
    before(offset: number, most?: number): string;
    /** The text on the same line after an offset, bounded likewise. */
    after(offset: number, most?: number): string;
}
