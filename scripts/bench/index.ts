// Times the built CLI as whole processes. See docs/measurements.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { generateRepository } from './generate.js';
import { generateHostile, HOSTILE_UNITS } from './hostile.js';
import { type Job, medians, peakMegabytes } from './measure.js';
import { prepare } from './real.js';

const { values, positionals } = parseArgs({
  options: {
    peer: { type: 'string' },
    before: { type: 'string' },
    parts: { type: 'boolean' },
    hostile: { type: 'boolean' },
  },
  allowPositionals: true,
});
const scratch = mkdtempSync(join(tmpdir(), 'skillgate-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const lint = (cwd: string, args = ['.'], cli = 'dist/cli.js'): Job => ({ cwd, args: [resolve(cli), ...args] });

function compare(labels: [string, string], jobs: [Job, Job], rounds: number): void {
  const [own = 0, other = 0] = medians(jobs, rounds, scratch);
  console.log(
    `${labels[0]}: ${own.toFixed(0)} ms. ${labels[1]}: ${other.toFixed(0)} ms. Ratio: ${(own / other).toFixed(2)}.`,
  );
}

function benchFolder(folder: string): void {
  const peerArgs = ['check', '.', '--no-security-scan', '--no-installs', '--no-open'];
  const other = { cwd: folder, args: values.peer ? [resolve(values.peer), ...peerArgs] : ['-e', '0'] };
  compare([folder, values.peer ? 'skill-check' : 'Empty Node'], [lint(folder), other], 15);
  if (values.before) compare([folder, 'The earlier build'], [lint(folder), lint(folder, ['.'], values.before)], 15);
  console.log(`Peak memory: ${peakMegabytes(lint(folder), scratch).toFixed(0)} MB.`);
}

function benchParts(folder: string): void {
  const { changed, skill, alone } = prepare(folder, scratch);
  compare(['--since, with one skill edited', 'A plain run'], [lint(changed, ['--since', 'HEAD^']), lint(changed)], 9);
  compare([`${skill}, named`, 'That skill alone'], [lint(changed, [skill]), lint(alone, [skill])], 21);
}

function benchGenerated(): void {
  const [one, thousand, tenThousand] = [1, 1000, 10_000].map((count) =>
    lint(generateRepository(join(scratch, String(count)), count)),
  ) as [Job, Job, Job];
  compare(['One skill', 'Empty Node'], [one, { cwd: scratch, args: ['-e', '0'] }], 31);
  compare(['10,000 skills', '1,000 skills'], [tenThousand, thousand], 3);
  console.log(`Peak memory for 10,000 skills: ${peakMegabytes(tenThousand, scratch).toFixed(0)} MB.`);
}

/** Four times the input may take four times as long. Quadratic work would take sixteen. */
function benchHostile(): void {
  const results = HOSTILE_UNITS.map((unit) => {
    const jobs = [50_000, 200_000].map((bytes) => lint(generateHostile(join(scratch, String(bytes)), unit, bytes)));
    const [small = 0, large = 0] = medians(jobs, 1, scratch);
    return { unit, large, growth: large / small };
  });
  for (const { unit, large, growth } of results.toSorted((left, right) => right.growth - left.growth).slice(0, 5)) {
    console.log(
      `${JSON.stringify(unit)}: ${large.toFixed(0)} ms, ${growth.toFixed(1)} times as long for four times the input.`,
    );
  }
  console.log(
    `${results.length} kinds of input. The slowest took ${Math.max(...results.map(({ large }) => large)).toFixed(0)} ms.`,
  );
}

if (values.hostile) benchHostile();
else if (positionals.length === 0) benchGenerated();
for (const folder of positionals) (values.parts ? benchParts : benchFolder)(resolve(folder));
