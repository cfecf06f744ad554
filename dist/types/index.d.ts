import { type JsonReport } from './report/json.js';
import type { LintOptions } from './run/options.js';
export { UsageError } from './base/errors.js';
export type { Severity } from './base/severity.js';
export type { Edit, Span } from './base/span.js';
export type { Finding, FindingFix } from './engine/finding.js';
export type { HostId } from './hosts/host.js';
export type { Project } from './model/project.js';
export type { Component, ProjectFile, Skill } from './model/types.js';
export type { Summary } from './report/report.js';
export { type Certainty, type Context, defineRule, type Fix, type Problem, type Rule, type Subjects, } from './rules/rule.js';
export type { LintOptions } from './run/options.js';
export { type RuleCase, testRule } from './run/test-rule.js';
export interface LintResult extends JsonReport {
    /** What the CLI would exit with: 0 when it passed, 1 for findings, and 2 when a rule failed. */
    exitCode: 0 | 1 | 2;
}
/** Lints as the CLI does. Rejects with a `UsageError` when it cannot, as for a wrong option or nothing to lint. */
export declare function lint(options?: LintOptions): Promise<LintResult>;
