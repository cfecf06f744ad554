import type { Quirk } from '../parse/frontmatter/quirk.js';
import type { Effect, Host } from './host.js';
import { type HostQuirk } from './quirks.js';
export type Verdict = 'loads' | 'misread' | 'refused';
export interface HostVerdict {
    verdict: Verdict;
    reason?: string;
}
type Traits = Pick<Quirk, 'kind' | 'key' | 'traits'>;
/** The worst first. */
export declare const EFFECTS: readonly Effect[];
/**
 * What each of a file's quirks does in one host. Quirks are judged together, because one that starts a host's second
 * attempt at the YAML changes how the others, and even valid values, are read.
 */
export declare function effectsIn(host: Host, quirks: readonly HostQuirk[], values: () => Traits[]): Map<HostQuirk, Effect>;
export declare function verdictOf(effects: ReadonlyMap<HostQuirk, Effect>): HostVerdict;
export {};
