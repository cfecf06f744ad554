import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import type { Driver, Listed } from './drivers.js';
import { type Probe, writeProbes } from './probes.js';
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
  return listing.find((entry) => entry.path?.endsWith(`/skills/${probe.path}`) ?? entry.names?.includes(folder));
}

function judge(driver: Driver, probe: Probe, listed: Listed | undefined): Observation {
  if (!listed) return { verdict: 'refused' };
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
  const waiting = [...probes];
  const work = async (): Promise<void> => {
    while (waiting.length > 0) {
      const batch = waiting.splice(0, driver.batchSize);
      const sandbox = newSandbox();
      writeProbes(join(sandbox.project, driver.skillsFolder), [CONTROL, ...batch]);
      const listing = await driver.list(sandbox);
      const control = findListed(listing, CONTROL);
      if (!control) throw new Error(`${driver.host} did not list the control skill in ${sandbox.project}.`);
      const other = listing.find((entry) => entry !== control);
      for (const probe of batch) {
        observations.set(probe, judge(driver, probe, driver.batchSize === 1 ? other : findListed(listing, probe)));
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return observations;
}
