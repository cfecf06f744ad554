import { compareText, groupBy } from '../base/collections.js';
import { SEVERITIES, type Severity } from '../base/severity.js';
import type { DetailedFinding } from '../engine/finding.js';
import type { Report } from './report.js';
import { byImportance } from './tally.js';

const MOST_PER_RULE = 5;
/** How many findings fit on about one screen. */
export const SCREENFUL = 6;
/** What fails the run gets more room. */
const MOST_FAILING = 12;
/** Warnings fill up to this many, which leaves the rest of the screen to the tally. */
const MOST_WITH_WARNINGS = 4;

/** The findings of one rule at one level. */
export interface RuleGroup {
  rule: string;
  severity: Severity;
  findings: DetailedFinding[];
}

/** The most serious first, and then the commonest. */
export function groupByRule(findings: DetailedFinding[]): RuleGroup[] {
  return [...groupBy(findings, ({ severity, rule }) => `${severity} ${rule}`).values()]
    .map((group) => ({ rule: group[0].rule, severity: group[0].severity, findings: group }))
    .sort(
      (left, right) =>
        SEVERITIES.indexOf(left.severity) - SEVERITIES.indexOf(right.severity) ||
        right.findings.length - left.findings.length ||
        compareText(left.rule, right.rule),
    );
}

/** The findings to show in full. Each rule that fails the run has at least one among them. */
export function chooseShown(report: Pick<Report, 'findings' | 'touched' | 'exitCode'>): Set<DetailedFinding> {
  const ranked = byImportance(report);
  const failing = report.exitCode === 1 ? ranked[0]?.severity : 'error';
  const shown = new Set<DetailedFinding>();
  const counts = new Map<string, number>();
  for (const finding of ranked) {
    const { rule, severity } = finding;
    const earlier = counts.get(rule) ?? 0;
    const fits =
      severity === failing
        ? earlier === 0 || shown.size < MOST_FAILING
        : ranked.length <= SCREENFUL || (severity === 'warning' && shown.size < MOST_WITH_WARNINGS);
    if (!fits || earlier >= MOST_PER_RULE) continue;
    shown.add(finding);
    counts.set(rule, earlier + 1);
  }
  return shown;
}
