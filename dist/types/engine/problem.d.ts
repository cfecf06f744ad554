import type { Severity } from '../base/severity.js';
import type { ProjectFile } from '../model/types.js';
import type { Problem, Rule } from '../rules/rule.js';
/** A problem with its rule, file and level settled. It becomes a finding once it is filtered, merged and redacted. */
export interface GradedProblem extends Problem {
    rule: Rule;
    file: ProjectFile;
    severity: Severity;
    /** The rule reported it more than once. Users see it once, and the rule's tests fail. */
    isRepeated?: boolean;
    /** The old name or path, when the problem stands in for a finding of `references.leftover` at the same place. */
    leftoverOf?: string;
}
export declare function digest(text: string): string;
/**
 * What stays the same when a finding moves or its file is renamed. Baselines store it, so it must never come to depend
 * on a message, a position or a path.
 */
export declare const fingerprintOf: (key: GradedProblem) => string;
/** The opening of the line that a problem starts on. */
export declare function lineOf({ file: { source }, span }: GradedProblem): string;
