import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';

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

export function readProbes(): Probe[] {
  const lines = readFileSync(PROBES_FILE, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line) as Probe);
}

export function saveProbes(probes: Probe[]): void {
  writeFileSync(PROBES_FILE, probes.map((probe) => `${JSON.stringify(probe)}\n`).join(''));
}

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
