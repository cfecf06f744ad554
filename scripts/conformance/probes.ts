import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { readLines, saveLines } from './plugin-probes.js';

export interface Probe {
  id: string;
  /** Below the skills folder. */
  path: string;
  text?: string;
  base64?: string;
  /** The skill is reached through a link, or sits inside another skill. */
  placement?: 'linked-file' | 'linked-folder' | 'in-skill';
  /** The description that the author meant, or null when the file has none. */
  intended: string | null;
  /** What each real host did when the probe was last recorded. */
  verdicts: Record<string, string>;
}

export const PARENT_DESCRIPTION = 'Holds another skill.';

const PROBES_FILE = 'conformance/probes.jsonl';

export const readProbes = (): Probe[] => readLines<Probe>(PROBES_FILE);

export const saveProbes = (probes: Probe[]): void => saveLines(PROBES_FILE, probes);

export function bytesOf(probe: Probe): Buffer {
  return probe.base64 === undefined ? Buffer.from(probe.text ?? '') : Buffer.from(probe.base64, 'base64');
}

export function writeProbes(folder: string, probes: Probe[]): void {
  for (const probe of probes) {
    const file = join(folder, probe.path);
    const real = probe.placement?.startsWith('linked') ? join(folder, '..', 'elsewhere', probe.path) : file;
    mkdirSync(dirname(real), { recursive: true });
    writeFileSync(real, bytesOf(probe));
    if (probe.placement === 'in-skill') {
      const parent = dirname(dirname(file));
      writeFileSync(
        join(parent, 'SKILL.md'),
        `---\nname: ${basename(parent)}\ndescription: ${PARENT_DESCRIPTION}\n---\nBody.\n`,
      );
    } else if (probe.placement) {
      const [target, link] = probe.placement === 'linked-file' ? [real, file] : [dirname(real), dirname(file)];
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(relative(dirname(link), target), link);
    }
  }
}
