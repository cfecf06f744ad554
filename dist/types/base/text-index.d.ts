/** Some literals that every `TextIndex` looks for. */
export interface Literals {
    readonly id: number;
}
/** Whether a literal is long enough to watch for, and has only letters whose case can be folded. */
export declare const canWatch: (text: string) => boolean;
/** Call it when a module loads. Texts that were indexed before the call must be read again. */
export declare function watch(texts: readonly string[]): Literals;
/**
 * Where the watched literals stand in a text, in any letter case. One pass finds those of all rules, so that a pattern
 * needs to run on a few lines only. It may name a place too many, but never misses one.
 */
export declare class TextIndex {
    #private;
    private readonly text;
    constructor(text: string);
    /** In ascending order. */
    offsetsOf({ id }: Literals): readonly number[];
    holds(literals: Literals): boolean;
}
