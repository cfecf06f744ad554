import type { Severity } from '../base/severity.js';
import type { ProjectFile } from '../project/file.js';
import type { Problem, Rule } from '../rules/rule.js';
/** A problem with its rule, file and level settled. It becomes a finding once it is filtered, merged and redacted. */
export interface Issue extends Problem {
    rule: Rule;
    file: ProjectFile;
    severity: Severity;
}
export declare function digest(text: string): string;
/**
 * What stays the same when a finding moves or its file is renamed. Baselines store it, so it must never come to depend
 * on a message, a position or a path.
 */
export declare const fingerprintOf: (key: Issue) => string;
/** The opening of the line that an issue starts on. */
export declare function lineOf({ file: { source }, span }: Issue): string;
