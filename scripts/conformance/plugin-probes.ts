import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** How many parts of each kind a host loaded. A kind that its listing does not show is absent. */
export type Loaded = Partial<Record<'skill' | 'agent' | 'command' | 'hook', number>>;

/** What a host did with a plugin. */
export type Fate = Loaded | 'refused';

export type ProbeFiles = Record<string, string | { symlink: string }>;

/** A small repository with one plugin, in the folder `kit`. */
export interface PluginProbe {
  id: string;
  files: ProbeFiles;
  /** What each real host did when the probe was last recorded. */
  hosts: Record<string, Fate>;
}

/** One file in a project, with one agent, command or hook in it. */
export interface ProjectProbe {
  id: string;
  host: string;
  path: string;
  text: string;
  /** Whether the real host loaded it when the probe was last recorded. */
  loads?: boolean;
}

export const PLUGIN_PROBES = 'conformance/plugins.jsonl';
export const PROJECT_PROBES = 'conformance/projects.jsonl';

export function readLines<T>(file: string): T[] {
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line) as T);
}

export function saveLines(file: string, items: object[]): void {
  writeFileSync(file, items.map((item) => `${JSON.stringify(item)}\n`).join(''));
}

export function writeFiles(folder: string, files: ProbeFiles): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (typeof content === 'string') writeFileSync(join(folder, path), content);
    else symlinkSync(content.symlink, join(folder, path));
  }
}

/** Whether a host did what was predicted, as far as its listing shows. */
export function agrees(observed: Fate, predicted: Fate): boolean {
  if (observed === 'refused') return predicted === 'refused';
  // Copilot installs a plugin whose manifest it rejects, and then loads nothing of it.
  if (predicted === 'refused') return observed.skill === 0 && Object.values(observed).every((count) => count === 0);
  return Object.entries(observed).every(([kind, count]) => (predicted[kind as keyof Loaded] ?? 0) === count);
}
