import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import type { Driver, Listed } from './drivers.js';
import { bytesOf, PARENT_DESCRIPTION, type Probe, writeProbes } from './probes.js';
import type { Sandbox } from './sandbox.js';

export interface Observation {
  verdict: 'loads' | 'misread' | 'refused' | 'unobservable';
  description?: string;
}

// In every run, so that a host that fails to start is not mistaken for one that refuses everything.
const CONTROL: Probe = {
  id: 'control',
  path: 'control-skill/SKILL.md',
  text: '---\nname: control-skill\ndescription: Shows that the host ran.\n---\nBody.\n',
  intended: 'Shows that the host ran.',
  verdicts: {},
};

const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

function findListed(listing: Listed[], probe: Probe): Listed | undefined {
  const folder = basename(dirname(probe.path));
  return listing.find(({ path, names }) => path?.endsWith(`/${probe.path}`) ?? names?.includes(folder));
}

function judge(driver: Driver, probe: Probe, listed: Listed | undefined): Observation {
  if (!listed) return { verdict: driver.hides?.test(bytesOf(probe).toString()) ? 'unobservable' : 'refused' };
  const description = squeeze(listed.description);
  if (probe.intended === null || description !== squeeze(probe.intended)) return { verdict: 'misread', description };
  const tooLong = description.length > (driver.unobservableOver ?? Number.POSITIVE_INFINITY);
  return { verdict: tooLong ? 'unobservable' : 'loads', description };
}

/** Puts the probes through one real host. */
export async function observe(
  driver: Driver,
  probes: Probe[],
  newSandbox: () => Sandbox,
): Promise<Map<Probe, Observation>> {
  const observations = new Map<Probe, Observation>();
  // Hosts keep one skill for each name, and that holds for the empty name too.
  const isNameless = (probe: Probe): boolean => /^name: *(?:"")?$/m.test(probe.text ?? '');
  const named = probes.filter((probe) => !isNameless(probe));
  const waiting = probes.filter(isNameless).map((probe) => [probe]);
  while (named.length > 0) waiting.push(named.splice(0, driver.batchSize));
  const work = async (): Promise<void> => {
    for (let batch = waiting.pop(); batch; batch = waiting.pop()) {
      const sandbox = newSandbox();
      writeProbes(join(sandbox.project, driver.skillsFolder), [CONTROL, ...batch]);
      const listing = await driver.list(sandbox);
      const control = findListed(listing, CONTROL);
      if (!control) throw new Error(`${driver.host} did not list the control skill in ${sandbox.project}.`);
      const other = listing.find((entry) => entry !== control && entry.description !== PARENT_DESCRIPTION);
      for (const probe of batch) {
        observations.set(probe, judge(driver, probe, driver.batchSize === 1 ? other : findListed(listing, probe)));
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return observations;
}
