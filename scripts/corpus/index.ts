import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { describeDifferences, differencesBetween, type Placed } from './compare.js';

const USAGE = `Usage: npm run corpus -- CLONES --before OLD/dist/cli.js [--after dist/cli.js] [--samples 5] [--infos]

Lints each repository in the folder CLONES with two builds, and shows how the findings differ, by rule.`;

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function findingsIn(cli: string, folder: string, repository: string): Placed[] {
  const { stdout, stderr, status } = spawnSync(process.execPath, [cli, '.', '--format', 'json', '--allow-empty'], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1024 ** 3,
  });
  if (status !== 0 && status !== 1) fail(`${cli} could not lint ${repository}: ${stderr.trim()}`);
  return (JSON.parse(stdout) as { findings: Placed[] }).findings.map((finding) => ({ ...finding, repository }));
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    before: { type: 'string' },
    after: { type: 'string', default: 'dist/cli.js' },
    samples: { type: 'string', default: '5' },
    infos: { type: 'boolean', default: false },
  },
});
const [clones] = positionals;
if (clones === undefined || values.before === undefined || !/^\d+$/.test(values.samples)) fail(USAGE);
for (const path of [clones, values.before, values.after]) if (!existsSync(path)) fail(`${path} does not exist.`);
const [oldCli, newCli] = [resolve(values.before), resolve(values.after)];

const repositories = readdirSync(clones).filter((name) => existsSync(join(clones, name, '.git')));
if (repositories.length === 0) fail(`${clones} holds no git repository.`);
const differences = repositories.flatMap((name) => {
  const folder = join(clones, name);
  const commit = spawnSync('git', ['rev-parse', '--short', 'HEAD'], { cwd: folder, encoding: 'utf8' }).stdout.trim();
  const found = differencesBetween(findingsIn(oldCli, folder, name), findingsIn(newCli, folder, name)).filter(
    ({ before = 'info', after = 'info' }) => values.infos || before !== 'info' || after !== 'info',
  );
  console.log(`${name} at ${commit}: ${found.length} differences`);
  return found;
});
console.log(['', ...describeDifferences(differences, Number(values.samples))].join('\n'));
