// Puts probe skills, plugins and project files through the real hosts, offline, and prints where skillgate's verdicts differ. Needs Linux.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { DRIVERS, type Driver } from './drivers.js';
import { type Bench, comparePlugins, compareProjects, probePlugins, realPlugins } from './formats.js';
import { type Observation, observe } from './observe.js';
import {
  PLUGIN_PROBES,
  type PluginProbe,
  PROJECT_PROBES,
  type ProjectProbe,
  readLines,
  saveLines,
} from './plugin-probes.js';
import { type Probe, readProbes, saveProbes } from './probes.js';
import { fixedProbes, predict, realSkills } from './product.js';
import { install, Sandbox } from './sandbox.js';

const { values: options } = parseArgs({
  options: {
    // Where to install the hosts. Name a folder to keep them between runs.
    hosts: { type: 'string' },
    // Real skills to use in place of the probes.
    skills: { type: 'string', multiple: true },
    // Repositories whose plugins to use in place of the probes.
    plugins: { type: 'string', multiple: true },
    // Ask these hosts alone.
    host: { type: 'string', multiple: true },
    // Run these parts alone: skills, plugins or projects.
    only: { type: 'string', multiple: true },
    // Only the plugin probes that have not been recorded.
    new: { type: 'boolean' },
    // Use the hosts that are in the folder, instead of installing their latest releases.
    installed: { type: 'boolean' },
    // Store what the hosts did, which the ordinary tests then hold skillgate to.
    record: { type: 'boolean' },
  },
});

const scratch = mkdtempSync(join(tmpdir(), 'skillgate-conformance-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const hostsFolder = resolve(options.hosts ?? join(scratch, 'hosts'));
const modules = join(hostsFolder, 'node_modules');
const drivers = DRIVERS.filter(({ host }) => options.host?.includes(host) ?? true);
if (!options.installed)
  install(
    hostsFolder,
    drivers.map(({ npmPackage }) => npmPackage),
  );

async function observeAll(driver: Driver, probes: Probe[]): Promise<[Probe, Observation][]> {
  const runs = join(scratch, 'runs');
  mkdirSync(runs);
  const observations = await observe(driver, probes, () => new Sandbox(runs, modules));
  rmSync(runs, { recursive: true });
  return [...observations].filter(([, { verdict }]) => verdict !== 'unobservable');
}

/** Prints each difference and the total, and returns how many there were. */
async function compare(
  title: string,
  probes: Probe[],
  expected: (probe: Probe, host: string) => string | undefined,
): Promise<number> {
  let cells = 0;
  let differences = 0;
  for (const driver of drivers) {
    for (const [probe, { verdict, description }] of await observeAll(driver, probes)) {
      cells++;
      probe.verdicts = { ...probe.verdicts, [driver.host]: verdict };
      if (expected(probe, driver.host) === verdict) continue;
      differences++;
      console.log(
        `${probe.id}: ${driver.host} ${verdict} it, not ${expected(probe, driver.host)}. It shows ${JSON.stringify(description?.slice(0, 80))}.`,
      );
    }
  }
  const unseen = probes.length * drivers.length - cells;
  console.log(
    `${title}: ${probes.length} skills, ${cells - differences} of ${cells} cells agree (${unseen} more cannot be observed).`,
  );
  return differences;
}

for (const { host, npmPackage } of drivers) {
  const manifest = JSON.parse(readFileSync(join(modules, npmPackage, 'package.json'), 'utf8')) as {
    version: string;
  };
  console.log(`${host} ${manifest.version}`);
}

async function checkSkills(): Promise<number> {
  const probes = options.skills ? realSkills(options.skills) : readProbes();
  const predictions = predict(scratch, probes);
  const differences =
    (await compare('Verdicts', probes, (probe, host) => predictions.get(probe)?.hosts[host]?.verdict)) +
    (await compare('After --fix', fixedProbes(scratch, probes), () => 'loads'));
  if (options.record && !options.skills) saveProbes(probes);
  return differences;
}

const bench: Bench = {
  scratch,
  hosts: drivers.map(({ host }) => host),
  newSandbox: () => new Sandbox(scratch, modules),
};

async function checkPlugins(): Promise<number> {
  if (options.plugins) return comparePlugins(bench, realPlugins(options.plugins));
  const probes = readLines<PluginProbe>(PLUGIN_PROBES);
  const plugins = probePlugins(scratch, probes);
  const differences = await comparePlugins(
    bench,
    plugins.filter((_, index) => !options.new || Object.keys(probes[index]?.hosts ?? {}).length === 0),
  );
  const recorded = probes.map((probe, index) => ({ ...probe, hosts: { ...probe.hosts, ...plugins[index]?.observed } }));
  if (options.record) saveLines(PLUGIN_PROBES, recorded);
  return differences;
}

async function checkProjects(): Promise<number> {
  const probes = readLines<ProjectProbe>(PROJECT_PROBES);
  const differences = await compareProjects(bench, probes);
  if (options.record) saveLines(PROJECT_PROBES, probes);
  return differences;
}

const CHECKS = { skills: checkSkills, plugins: checkPlugins, projects: checkProjects };
const given = (['skills', 'plugins'] as const).filter((part) => options[part]);
const parts: string[] = options.only ?? (given.length > 0 ? given : Object.keys(CHECKS));
let differences = 0;
for (const [part, check] of Object.entries(CHECKS)) if (parts.includes(part)) differences += await check();
process.exitCode = differences > 0 ? 1 : 0;
