import { formatNumber, plural } from '../base/words.js';
import { POWER_LABELS } from '../changes/powers.js';
import type { ChangeSummary } from '../changes/summary.js';
import type { SkillReport } from '../engine/verdicts.js';
import { MEASURED_HOSTS } from '../hosts/index.js';
import { cell, ICONS, row, type Section, tableHead } from './markdown-layout.js';
import { reasonsOf } from './skills.js';

const signed = (number: number): string => (number < 0 ? '-' : '+') + formatNumber(Math.abs(number));

export function loosenedSection(loosened: string[]): Section {
  return {
    title: 'This change loosens the gate',
    head: "The secrets and security findings that it adds were still judged by the base's config and baseline.\n",
    rows: loosened.map((line) => `- Config: ${cell(line)}`),
    noun: 'config change',
  };
}

export function leftoverLines(changes: ChangeSummary[]): string[] {
  return changes
    .flatMap(({ leftovers }) => leftovers)
    .map(({ from, to, mentions }) => {
      const deed = to === undefined ? `removed ${cell(from)}` : `renamed ${cell(from)} to ${cell(to)}`;
      return `This change ${deed}; ${plural(mentions, 'mention remains', 'mentions remain')}.`;
    });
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
  return { title: 'What this change does', head: tableHead(['Change', 'What', 'Where']), rows, noun: 'change' };
}

export function hostsSection(skills: SkillReport[]): Section {
  const rows = skills.map((skill) => {
    const verdicts = MEASURED_HOSTS.map((host) => skill.hosts[host]?.verdict).map((verdict) =>
      verdict ? `${ICONS[verdict]} ${verdict}` : '?',
    );
    return row([cell(skill.file), ...verdicts, reasonsOf(skill).map(cell).join('<br>')]);
  });
  return {
    title: 'Skills that a host refuses or misreads',
    head: tableHead(['Skill', ...MEASURED_HOSTS, 'Why']),
    rows,
    noun: 'skill',
  };
}
