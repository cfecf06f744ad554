import type { ChangeSummary } from '../changes/summary.js';
import type { DetailedFinding } from '../engine/finding.js';
import type { SkillReport } from '../engine/verdicts.js';
import type { Rule } from '../rules/rule.js';
export interface Summary {
    skills: number;
    files: number;
    errors: number;
    warnings: number;
    infos: number;
    /** Skills in test folders or under `ignore`. */
    skipped: number;
    /** Findings that are left out because the baseline has them. */
    inBaseline: number;
    /** Findings that are left out because the base has them. */
    inBase: number;
}
/** What every format is made from. Nothing in it holds a secret. */
export interface Report {
    summary: Summary;
    findings: DetailedFinding[];
    /** 0 when it passed, 1 for findings at or above the threshold, and 2 when a rule failed. */
    exitCode: 0 | 1 | 2;
    /** One sentence for each rule that failed. */
    crashes: string[];
    /** What the reader should know of how the run went. */
    notes: string[];
    rules: readonly Rule[];
    /** Files that the change touched, by their path in the repository. */
    touched: ReadonlySet<string>;
    /** The findings that the base of the change has too. Absent when there is no base. */
    old?: ReadonlySet<DetailedFinding>;
    loosened: string[];
    changes: ChangeSummary[];
    /** The skills that some host refuses or misreads. */
    troubledSkills(): SkillReport[];
}
