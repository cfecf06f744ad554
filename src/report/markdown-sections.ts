import { formatNumber } from '../base/words.js';
import { POWER_LABELS } from '../changes/powers.js';
import type { ChangeSummary } from '../changes/summary.js';
import type { DetailedFinding } from '../engine/finding.js';
import type { SkillReport } from '../engine/verdicts.js';
import { MEASURED_HOSTS } from '../hosts/index.js';
import { forMarkdown } from './escape.js';
import { reasonsOf } from './skills.js';

/** A part of the summary whose rows can be cut from the end. */
export interface Section {
  head: string;
  rows: string[];
  /** What a row is, for the sentence that says how many were cut. */
  noun: string;
}

const ICONS = { error: '❌', warning: '⚠️', info: 'ℹ️', loads: '✅', misread: '⚠️', refused: '❌' };

const cell = (text: string): string => forMarkdown(text.length > 1000 ? `${text.slice(0, 999)}…` : text);
const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
const table = (title: string, columns: string[]): string =>
  `### ${title}\n\n${row(columns)}\n${row(columns.map(() => '---'))}`;
const signed = (number: number): string => (number < 0 ? '-' : '+') + formatNumber(Math.abs(number));

export function findingsSection(findings: DetailedFinding[]): Section {
  const rows = findings.map(({ severity, pathInRepository, line, rule, message, help }) =>
    row([
      `${ICONS[severity]} ${severity}`,
      `${cell(pathInRepository)}:${line}`,
      `${cell(message)}${help ? `<br>${cell(help)}` : ''}`,
      `\`${rule}\``,
    ]),
  );
  return { head: table('Findings', ['Level', 'Where', 'What', 'Rule']), rows, noun: 'finding' };
}

export function loosenedSection(loosened: string[]): Section {
  const head =
    "### This change loosens the gate\n\nSecrets and security were still judged by the base's config and baseline.\n";
  return { head, rows: loosened.map((line) => `- Config: ${cell(line)}`), noun: 'config change' };
}

export function changesSection(changes: ChangeSummary[]): Section {
  const rows = changes.flatMap(({ added, removed, renamed, nowInvocable, powers, tokens }) => [
    ...(tokens.listing === 0 && tokens.loaded === 0
      ? []
      : [row(['Tokens', `about ${signed(tokens.listing)} in the listing, ${signed(tokens.loaded)} when loaded`, ''])]),
    ...nowInvocable.map((name) => row(['The model may now invoke', cell(name), ''])),
    ...Object.entries(POWER_LABELS).flatMap(([kind, label]) =>
      powers.filter((power) => power.kind === kind).map(({ what, file }) => row([label, cell(what), cell(file)])),
    ),
    ...added.map((name) => row(['Skill added', cell(name), ''])),
    ...removed.map((name) => row(['Skill removed', cell(name), ''])),
    ...renamed.map(({ from, to }) => row(['Skill renamed', `${cell(from)} → ${cell(to)}`, ''])),
  ]);
  return { head: table('What this change does', ['Change', 'What', 'Where']), rows, noun: 'change' };
}

export function hostsSection(skills: SkillReport[]): Section {
  const rows = skills.map((skill) => {
    const verdicts = MEASURED_HOSTS.map((host) => skill.hosts[host]?.verdict).map((verdict) =>
      verdict ? `${ICONS[verdict]} ${verdict}` : '?',
    );
    return row([cell(skill.file), ...verdicts, reasonsOf(skill).map(cell).join('<br>')]);
  });
  return {
    head: table('Skills that a host refuses or misreads', ['Skill', ...MEASURED_HOSTS, 'Why']),
    rows,
    noun: 'skill',
  };
}
