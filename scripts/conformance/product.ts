import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type Probe, writeProbes } from './probes.js';

interface ListedSkill {
  file: string;
  description?: string;
  hosts: Record<string, { verdict: string } | undefined>;
}

export function runCli(cwd: string, args: string[]): string {
  const { stdout, stderr, status } = spawnSync(process.execPath, [resolve('dist/cli.js'), ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1024 ** 3,
  });
  if (status === 2) throw new Error(stderr);
  return stdout;
}

const list = (cwd: string): ListedSkill[] =>
  (JSON.parse(runCli(cwd, ['list', '--format', 'json'])) as { skills: ListedSkill[] }).skills;

function layOut(scratch: string, probes: Probe[]): string {
  const folder = mkdtempSync(join(scratch, 'product-'));
  writeProbes(join(folder, 'skills'), probes);
  return folder;
}

/** What the built CLI says of each probe. */
export function predict(scratch: string, probes: Probe[]): Map<Probe, ListedSkill | undefined> {
  const skills = new Map(list(layOut(scratch, probes)).map((skill) => [skill.file.replace(/^\w+\//, ''), skill]));
  return new Map(probes.map((probe) => [probe, skills.get(probe.path)]));
}

/** The probes that `--fix` changes and leaves without an error, as they are afterwards. */
export function fixedProbes(scratch: string, probes: Probe[]): Probe[] {
  const plain = probes.filter(({ placement }) => !placement);
  const folder = layOut(scratch, plain);
  const read = ({ path }: Probe): string => readFileSync(join(folder, 'skills', path), 'base64');
  const before = new Map(plain.map((probe) => [probe, read(probe)]));
  const { findings } = JSON.parse(runCli(folder, ['--fix', '--format', 'json'])) as {
    findings: { file: string; hosts?: string[]; severity: string }[];
  };
  const troubled = new Set(
    findings.filter(({ hosts, severity }) => hosts ?? severity === 'error').map(({ file }) => file),
  );
  return plain
    .filter((probe) => read(probe) !== before.get(probe) && !troubled.has(`skills/${probe.path}`))
    .map((probe) => ({ ...probe, text: undefined, base64: read(probe) }));
}

/** Every skill in a folder as a probe. Hosts keep one skill for each name, so namesakes are left out. */
export function realSkills(folders: string[]): Probe[] {
  const seen = new Set<string>();
  return folders.flatMap((folder) =>
    list(folder).flatMap(({ file, description }) => {
      const bytes = readFileSync(join(folder, file));
      const id = basename(dirname(resolve(folder, file)));
      const names = [id, /^name:\W*(.*\w)/m.exec(bytes.toString())?.[1] ?? id];
      if (basename(file) !== 'SKILL.md' || id.startsWith('.') || names.some((name) => seen.has(name))) return [];
      for (const name of names) seen.add(name);
      return {
        id,
        path: `${id}/SKILL.md`,
        base64: bytes.toString('base64'),
        intended: description ?? null,
        verdicts: {},
      };
    }),
  );
}
