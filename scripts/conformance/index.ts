// Puts probe skills through the real hosts, offline, and prints where skillgate's verdicts differ. Needs Linux.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { DRIVERS, type Driver } from './drivers.js';
import { type Observation, observe } from './observe.js';
import { type Probe, readProbes, saveProbes } from './probes.js';
import { fixedProbes, predict, realSkills } from './product.js';
import { install, Sandbox } from './sandbox.js';

const { values: options } = parseArgs({
  options: {
    // Where to install the hosts. Name a folder to keep them between runs.
    hosts: { type: 'string' },
    // Real skills to use in place of the probes.
    skills: { type: 'string', multiple: true },
    // Store what the hosts did, which the ordinary tests then hold skillgate to.
    record: { type: 'boolean' },
  },
});

const scratch = mkdtempSync(join(tmpdir(), 'skillgate-conformance-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const hostsFolder = resolve(options.hosts ?? join(scratch, 'hosts'));
const commands = install(
  hostsFolder,
  DRIVERS.map(({ npmPackage }) => npmPackage),
);

async function observeAll(driver: Driver, probes: Probe[]): Promise<[Probe, Observation][]> {
  const runs = join(scratch, 'runs');
  mkdirSync(runs);
  const observations = await observe(driver, probes, () => new Sandbox(runs, commands));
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
  for (const driver of DRIVERS) {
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
  const unseen = probes.length * DRIVERS.length - cells;
  console.log(
    `${title}: ${probes.length} skills, ${cells - differences} of ${cells} cells agree (${unseen} more cannot be observed).`,
  );
  return differences;
}

for (const { host, npmPackage } of DRIVERS) {
  const manifest = JSON.parse(readFileSync(join(hostsFolder, 'node_modules', npmPackage, 'package.json'), 'utf8')) as {
    version: string;
  };
  console.log(`${host} ${manifest.version}`);
}
const probes = options.skills ? realSkills(options.skills) : readProbes();
const predictions = predict(scratch, probes);
const differences =
  (await compare('Verdicts', probes, (probe, host) => predictions.get(probe)?.hosts[host]?.verdict)) +
  (await compare('After --fix', fixedProbes(scratch, probes), () => 'loads'));
if (options.record && !options.skills) saveProbes(probes);
process.exitCode = differences > 0 ? 1 : 0;
