/** Offsets into a file's text. The end is exclusive. */
export interface Span {
    start: number;
    end: number;
}
export interface Edit extends Span {
    text: string;
}
export declare function spanOfMatch(match: RegExpExecArray, offset?: number): Span;
/** The pattern needs the flag `d`. */
export declare function spanOfGroup(match: RegExpExecArray, group: number): Span;
/** The span that holds the offset, among spans that are sorted and do not overlap. */
export declare function spanAt<T extends Span>(spans: readonly T[], offset: number): T | undefined;
/** Applies edits that do not overlap. */
export declare function applyEdits(text: string, edits: readonly Edit[]): string;
