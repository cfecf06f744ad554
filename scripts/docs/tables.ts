import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { unique } from '../../src/base/collections.js';
import { redactorFor } from '../../src/engine/finding.js';
import { reportPlugins } from '../../src/engine/plugin-verdicts.js';
import { verdictOf } from '../../src/hosts/effects.js';
import type { Part } from '../../src/hosts/format.js';
import type { Facts } from '../../src/hosts/host.js';
import { HOST_IDS, HOSTS, MEASURED_HOSTS, marksOf } from '../../src/hosts/index.js';
import { discover } from '../../src/model/discover.js';
import { PRESETS } from '../../src/presets/index.js';
import { formatPluginTable } from '../../src/report/plugins.js';
import { terminalOf } from '../../src/report/terminal.js';
import { agentText, json, runs } from '../../src/rules/shared/examples.js';
import { memoryTree } from '../../src/tree/memory.js';
import { bytesOf, readProbes } from '../conformance/probes.js';
import { inputOf } from './probe-input.js';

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
      const cells = verdicts.map(({ verdict }) => (verdict === 'loads' ? verdict : `**${verdict}**`));
      return verdicts.some(({ reason }) => reason) ? [[inputOf(probe), `\`${probe.id}\``, ...cells]] : [];
    });
  const repeated = rows.find(([input], index) => rows.findIndex(([other]) => other === input) < index);
  if (repeated) throw new Error(`The probe ${repeated[1]} reads like another one: ${repeated[0]}`);
  return table(['Input', 'Probe', ...MEASURED_HOSTS], rows);
}

/** What `list` prints for a plugin that was written for Claude Code, and then given manifests for two more hosts. */
export function pluginListing(): string {
  const manifest = json({ name: 'release-kit', version: '1.0.0' });
  const project = discover(
    memoryTree({
      '.claude-plugin/plugin.json': manifest,
      '.codex-plugin/plugin.json': manifest,
      'gemini-extension.json': manifest,
      'agents/reviewer.md': agentText('color: blue'),
      'hooks/hooks.json': json({ $schema: 'hooks.schema.json', hooks: { SessionStart: [runs('git status')] } }),
    }),
  );
  const known = { tools: [], events: [], fields: [], models: [] };
  const reporting = { project, known, hosts: HOST_IDS, redactor: redactorFor([project], []), display: String };
  return formatPluginTable(reportPlugins(project.installs, reporting), { ...terminalOf(false), verbose: false });
}

/** Where each host looks, apart from its skills. */
export function formatsTable(): string {
  const placesOf = (parts: readonly Part[] = []): string => code(unique(parts.flatMap(({ at }) => at)));
  const rows = Object.values(HOSTS)
    .filter(({ formats }) => formats.project.length > 0)
    .map(({ id, formats: { manifests, marketplace, plugin, project } }) => [
      `\`${id}\``,
      code(manifests),
      code(marketplace?.paths ?? []),
      placesOf(plugin?.parts),
      placesOf(project),
    ]);
  return table(
    ['Host', 'Manifest, the first found', 'Marketplace, the first found', 'In a plugin', 'In a project'],
    rows,
  );
}

export function presetSections(): string {
  return PRESETS.map(({ name, summary, ownRules = [] }) => {
    const own = ownRules.map(({ id, severity, docs }) => `- \`${id}\` (${severity}): ${docs.summary}`).join('\n');
    return [`### ${name}`, summary, own].filter(Boolean).join('\n\n');
  }).join('\n\n');
}
