import type { Span } from '../../base/span.js';
/** Code fences as their author saw them, where a fence with a language opens a new one even inside another. */
export interface IntendedFences {
    /** The outermost fences that are closed. */
    spans: (Span & {
        language: string;
    })[];
    /** Markdown may read them otherwise, because one is nested or left open. */
    doubtful: boolean;
    /** Where a bare fence is left open. It may be the end of an example whose start was lost. */
    strayAt?: number;
}
/** Needs no Markdown parser, so it is cheap enough to run on every file. */
export declare function findIntendedFences(text: string, from: number): IntendedFences;
