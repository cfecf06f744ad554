import { groupBy } from '../base/collections.js';
import { SEVERITIES } from '../base/severity.js';
import { plural } from '../base/words.js';
import type { DetailedFinding } from '../engine/finding.js';
import { cell, ICONS, row, type Section, tableHead } from './markdown-layout.js';

/** The address of a finding's line, where it has one. */
export type LinkTo = (finding: DetailedFinding) => string | undefined;

function cellsOf(finding: DetailedFinding, linkTo: LinkTo | undefined): string[] {
  const { severity, pathInRepository, line, message, help } = finding;
  const place = `${cell(pathInRepository)}:${line}`;
  const link = linkTo?.(finding);
  return [
    `${ICONS[severity]} ${severity}`,
    link ? `[${place}](${link})` : place,
    `${cell(message)}${help ? `<br>${cell(help)}` : ''}`,
  ];
}

export function findingsSection(title: string, findings: DetailedFinding[], linkTo?: LinkTo): Section {
  const rows = findings.map((finding) => row([...cellsOf(finding, linkTo), `\`${finding.rule}\``]));
  return { title, head: tableHead(['Level', 'Where', 'What', 'Rule']), rows, noun: 'finding' };
}

export function countByLevel(findings: readonly DetailedFinding[]): string {
  const levels = groupBy(findings, ({ severity }) => severity);
  return SEVERITIES.flatMap((level) => (levels.has(level) ? plural(levels.get(level)?.length ?? 0, level) : [])).join(
    ', ',
  );
}

/** One folded section for each rule. The findings come with the most severe first, and so do the sections. */
export function foldedByRule(findings: DetailedFinding[], linkTo?: LinkTo): Section[] {
  return [...groupBy(findings, ({ rule }) => rule)].map(([rule, own]) => ({
    title: `${ICONS[own[0].severity]} <code>${rule}</code>: ${countByLevel(own)}`,
    head: tableHead(['Level', 'Where', 'What']),
    rows: own.map((finding) => row(cellsOf(finding, linkTo))),
    noun: 'finding',
    isFolded: true,
  }));
}
