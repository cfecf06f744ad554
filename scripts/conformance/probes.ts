import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Probe {
  id: string;
  /** Below the skills folder. */
  path: string;
  text?: string;
  base64?: string;
  /** The description that the author meant, or null when the file has none. */
  intended: string | null;
  /** What each real host did when the probe was last recorded. */
  verdicts: Record<string, string>;
}

const PROBES_FILE = new URL('../../conformance/probes.jsonl', import.meta.url);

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
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bytesOf(probe));
  }
}
