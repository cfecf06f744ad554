import { mkdtempSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PLUGIN_DRIVERS, type Sample } from './plugin-drivers.js';
import { agrees, type Fate, type Loaded, type PluginProbe, type ProjectProbe, writeFiles } from './plugin-probes.js';
import { runCli } from './product.js';
import { PROJECT_DRIVERS } from './project-drivers.js';
import type { Sandbox } from './sandbox.js';

export interface Bench {
  scratch: string;
  /** The hosts to ask. */
  hosts: string[];
  newSandbox(): Sandbox;
}

interface ListedPlugin {
  folder: string;
  hosts: Record<string, { verdict: string; reason?: string; loads: Loaded } | undefined>;
}

export interface Predicted extends Sample {
  id: string;
  predicted: Record<string, Fate | undefined>;
  observed: Record<string, Fate>;
  /** Claude Code is given the plugin's folder, so it cannot show what it does with a flawed marketplace. */
  unobservable?: string;
}

/** What the built CLI says of the plugins in a folder. */
function predict(cwd: string, repositoryOf: (plugin: string) => string): Predicted[] {
  const { plugins } = JSON.parse(runCli(cwd, ['list', '--format', 'json'])) as { plugins: ListedPlugin[] };
  return plugins.map(({ folder, hosts }) => {
    const fates = Object.entries(hosts).map(([host, said]) => [
      host,
      said?.verdict === 'refused' ? 'refused' : said?.loads,
    ]);
    const sample = { repository: resolve(cwd, repositoryOf(folder)), folder: resolve(cwd, folder) };
    const unobservable = hosts['claude-code']?.reason?.includes('marketplace.json:') ? 'claude-code' : undefined;
    return { ...sample, unobservable, id: folder, predicted: Object.fromEntries(fates), observed: {} };
  });
}

export const realPlugins = (repositories: string[]): Predicted[] =>
  repositories.flatMap((repository) =>
    predict(realpathSync(repository), () => '.').map((plugin) => ({ ...plugin, id: plugin.folder })),
  );

export function probePlugins(scratch: string, probes: PluginProbe[]): Predicted[] {
  const folder = realpathSync(mkdtempSync(join(scratch, 'plugins-')));
  for (const { id, files } of probes) writeFiles(join(folder, id), files);
  const listed = predict(folder, (plugin) => plugin.split('/', 1)[0] as string);
  return probes.map(({ id }) => {
    const repository = join(folder, id);
    const found = listed.find((plugin) => plugin.id === `${id}/kit`);
    return { predicted: {}, ...found, id, repository, folder: join(repository, 'kit'), observed: {} };
  });
}

// Codex waits long for the servers of a plugin that it installs, so several runs go on at once.
const BATCH_SIZE = 15;
const RUNS_AT_ONCE = 4;

async function inBatches(
  samples: Sample[],
  observe: (batch: Sample[]) => Promise<Map<Sample, Fate>>,
): Promise<[Sample, Fate][]> {
  const waiting = [...samples];
  const fates: [Sample, Fate][] = [];
  const work = async (): Promise<void> => {
    while (waiting.length > 0) fates.push(...(await observe(waiting.splice(0, BATCH_SIZE))));
  };
  await Promise.all(Array.from({ length: RUNS_AT_ONCE }, work));
  return fates;
}

/** Prints each difference and the total, and returns how many there were. */
export async function comparePlugins({ hosts, newSandbox }: Bench, plugins: Predicted[]): Promise<number> {
  let [cells, differences] = [0, 0];
  for (const [host, driver] of Object.entries(PLUGIN_DRIVERS).filter(([id]) => hosts.includes(id))) {
    const asked = plugins.filter(({ unobservable }) => unobservable !== host);
    for (const [sample, observed] of await inBatches(asked, (batch) => driver(newSandbox(), batch))) {
      const plugin = sample as Predicted;
      const predicted = plugin.predicted[host];
      plugin.observed[host] = observed;
      cells++;
      if (predicted && agrees(observed, predicted)) continue;
      differences++;
      console.log(`${plugin.id}: ${host} gave ${JSON.stringify(observed)}, not ${JSON.stringify(predicted)}.`);
    }
  }
  const asked = plugins.filter(({ observed }) => Object.keys(observed).length > 0);
  console.log(`Plugins: ${asked.length} plugins, ${cells - differences} of ${cells} cells agree.`);
  return differences;
}

/** A probe is predicted to load unless a warning or an error on its file names its host. */
export async function compareProjects({ scratch, hosts, newSandbox }: Bench, all: ProjectProbe[]): Promise<number> {
  const probes = all.filter(({ host }) => hosts.includes(host));
  const folder = mkdtempSync(join(scratch, 'projects-'));
  for (const { id, path, text } of all) writeFiles(join(folder, id), { [path]: text });
  const { findings } = JSON.parse(runCli(folder, ['--format', 'json'])) as {
    findings: { file: string; hosts?: string[]; severity: string }[];
  };
  let differences = 0;
  for (const [host, driver] of Object.entries(PROJECT_DRIVERS).filter(([id]) => hosts.includes(id))) {
    const own = probes.filter((probe) => probe.host === host);
    const loaded = await driver(newSandbox(), own);
    for (const probe of own) {
      probe.loads = loaded.includes(probe);
      const isFlagged = findings.some(
        (each) => each.file === `${probe.id}/${probe.path}` && each.severity !== 'info' && each.hosts?.includes(host),
      );
      if (probe.loads !== isFlagged) continue;
      differences++;
      console.log(
        `${probe.id}: ${host} ${probe.loads ? 'loads it, although it has a finding' : 'does not load it, and it has no finding'}.`,
      );
    }
  }
  console.log(`Projects: ${probes.length - differences} of ${probes.length} files agree.`);
  return differences;
}
