import type { Component } from './types.js';
export interface Tokens {
    /** The name and description, which are in the model's context in every conversation. */
    listing: number;
    /** The body, which joins them when the skill is used. */
    loaded: number;
}
export declare function listedText(component: Component): string;
export declare function bodyTokens({ file }: Component): number;
/** Estimates. A manual-only skill is not listed. */
export declare function tokensOf(component: Component): Tokens;
