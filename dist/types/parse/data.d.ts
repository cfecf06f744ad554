import type { Span } from '../base/span.js';
export type DataPath = readonly (string | number)[];
export interface DataNode {
    span: Span;
    keySpan?: Span;
    /** By key, or by index as a string. */
    children?: Map<string, DataNode>;
}
/** A parsed JSON or YAML value that can say where each of its parts stands. */
export declare class Data {
    #private;
    readonly value: unknown;
    constructor(value: unknown, locate: () => DataNode);
    get(...path: DataPath): unknown;
    text(...path: DataPath): string | undefined;
    /** The value's span. For an empty, absent or nested value it is the nearest key, which reads better. */
    spanOf(...path: DataPath): Span;
    keySpanOf(...path: DataPath): Span;
    /** The whole value as written, for a fix to replace. */
    extentOf(...path: DataPath): Span;
}
/** Slips of copying and pasting, for which a parser's own diagnosis would mislead. */
export declare function pastingSlipIn(faulty: string): string | undefined;
export interface SyntaxFault {
    span: Span;
    /** A clause in plain words, such as "a comma before the closing bracket". */
    cause: string;
}
export interface Parsed {
    data?: Data;
    fault?: SyntaxFault;
    /** The limit that the text is past. */
    limit?: string;
}
/** Sets a member even when its key is `__proto__`. */
export declare function setMember(target: object, key: string, value: unknown): void;
