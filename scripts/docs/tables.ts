import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { verdictOf } from '../../src/hosts/effects.js';
import type { Facts } from '../../src/hosts/host.js';
import { HOSTS, MEASURED_HOSTS, marksOf } from '../../src/hosts/index.js';
import { discover } from '../../src/model/discover.js';
import { PRESETS } from '../../src/presets/index.js';
import { memoryTree } from '../../src/tree/memory.js';
import { bytesOf, readProbes } from '../conformance/probes.js';

export function table(columns: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [columns, columns.map(() => '---'), ...rows].map(line).join('\n');
}

export function actionTable(kind: 'inputs' | 'outputs'): string {
  const manifest = parse(readFileSync('action.yml', 'utf8')) as Record<
    string,
    Record<string, { description: string; default?: string }>
  >;
  const rows = Object.entries(manifest[kind] ?? {}).map(([name, { description, default: value }]) => [
    `\`${name}\``,
    value ? `${description} Default: \`${value}\`.` : description,
  ]);
  return table([kind === 'inputs' ? 'Input' : 'Output', 'Meaning'], rows);
}

const code = (paths: readonly string[]): string => paths.map((path) => `\`${path}\``).join(', ');

export function hostsTable(): string {
  const rows = Object.values(HOSTS).map(({ id, version, measuredOn, projectFolders }) => [
    `\`${id}\``,
    version,
    measuredOn ?? 'not measured',
    code([...projectFolders.map((folder) => `${folder}/skills`), ...(measuredOn ? marksOf(id) : [])]),
  ]);
  return table(['Host', 'Version', 'Measured on', 'A target for skills in or under'], rows);
}

/** One row for each probe that the host data cites, with the verdicts that the data gives it. */
export function compatibilityTable(): string {
  const facts = Object.values(HOSTS).flatMap(({ effects, yaml: { failure: _, ...yaml } }): Facts[] => [
    ...Object.values(effects),
    ...Object.values(yaml),
  ]);
  const cited = new Set(facts.flatMap((each) => Object.values(each)));
  const rows = readProbes()
    .filter(({ id, placement }) => cited.has(id) && !placement)
    .flatMap((probe) => {
      const [skill] = discover(memoryTree({ [`skills/${probe.path}`]: bytesOf(probe) })).skills;
      const verdicts = skill ? MEASURED_HOSTS.map((host) => verdictOf(skill.effectsIn(host))) : [];
      const reasons = [...new Set(verdicts.flatMap(({ reason }) => reason?.replace(/, so .*/, '').split('; ') ?? []))];
      const cells = verdicts.map(({ verdict }) => (verdict === 'loads' ? verdict : `**${verdict}**`));
      return reasons.length > 0 ? [[reasons.join('; ').replaceAll('<', '&lt;'), `\`${probe.id}\``, ...cells]] : [];
    });
  return table(['What the file has', 'Probe', ...MEASURED_HOSTS.map((id) => `${id} ${HOSTS[id].version}`)], rows);
}

export function presetSections(): string {
  return PRESETS.map(({ name, summary, ownRules = [] }) => {
    const own = ownRules.map(({ id, severity, docs }) => `- \`${id}\` (${severity}): ${docs.summary}`).join('\n');
    return [`### ${name}`, summary, own].filter(Boolean).join('\n\n');
  }).join('\n\n');
}
