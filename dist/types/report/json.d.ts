import type { ChangeSummary } from '../changes/summary.js';
import { type Finding } from '../engine/finding.js';
import type { Report, Summary } from './report.js';
export interface JsonReport {
    version: 1;
    summary: Summary;
    findings: Finding[];
    /** Present when a rule failed, in which case the findings are incomplete. */
    crashes?: string[];
    /** Present when a change edited its own config or baseline. */
    loosened?: string[];
    /** Present when there is a base: one for each repository. */
    changes?: ChangeSummary[];
}
export declare function jsonReportOf({ summary, findings, crashes, loosened, changes }: Report): JsonReport;
export declare function formatJson(report: Report): string;
