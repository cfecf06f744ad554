import type { ChangeSummary } from '../changes/summary.js';
import { type Finding, publicFinding } from '../engine/finding.js';
import { toJson } from './escape.js';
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

export function jsonReportOf({ summary, findings, crashes, loosened, changes }: Report): JsonReport {
  const optional = Object.entries({ crashes, loosened, changes }).filter(([, list]) => list.length > 0);
  return { version: 1, summary, findings: findings.map(publicFinding), ...Object.fromEntries(optional) };
}

export function formatJson(report: Report): string {
  return toJson(jsonReportOf(report));
}
