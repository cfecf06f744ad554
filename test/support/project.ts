import { execFile, execFileSync } from 'node:child_process';
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { compareFiles } from '../../src/changes/files.js';
import { loadConfig } from '../../src/config/load.js';
import { redactorFor, toFindings } from '../../src/engine/finding.js';
import { discover } from '../../src/model/discover.js';
import { lintProject } from '../../src/run/lint-project.js';
import { memoryTree } from '../../src/tree/memory.js';

export const CLI = resolve('dist/cli.js');

/** Runs every rule on a tree, with the config that is in it. */
export function lintTree(tree, { presets, hosts, base } = {}) {
  const file = tree.paths.includes('.skillgate.yml') ? { tree, path: '.skillgate.yml' } : undefined;
  const config = loadConfig(tree, { file, presets, hosts });
  const project = discover(tree, { hosts: config.hosts });
  const before = base && discover(memoryTree(base));
  const earlier = before && { project: before, files: compareFiles(before, project), onlyNew: false };
  const result = lintProject(
    { project, named: [''], neighbours: [], today: '2026-06-01', base: earlier },
    { config },
    config.rules,
  );
  if (result.crashes.length > 0) throw new Error(result.crashes.join('\n'));
  return { ...result, project };
}

export function lintFiles(files, options) {
  const { problems, project } = lintTree(memoryTree(files), options);
  return toFindings(problems, redactorFor([project], problems), (file) => ({ file, pathInRepository: file }));
}

export const brief = (findings) => findings.map(({ severity, rule }) => `${severity} ${rule}`);

export function write(folder, files) {
  for (const [path, file] of Object.entries(files)) {
    const target = join(folder, path);
    mkdirSync(dirname(target), { recursive: true });
    if (file === null) rmSync(target, { recursive: true });
    else if (file.symlink) symlinkSync(file.symlink, target);
    else writeFileSync(target, file.text ?? file);
    if (file?.executable) chmodSync(target, 0o755);
  }
}

/** A temporary folder that goes away with the test. A concurrent test passes its own hook. */
export function folderWith(files = {}, finished = onTestFinished) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'skillgate-test-')));
  finished(() => rmSync(folder, { recursive: true, force: true }));
  write(folder, files);
  return folder;
}

export const read = (folder, path) => readFileSync(join(folder, path), 'utf8');

const ENVIRONMENT = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'init.defaultBranch=main'];
  return execFileSync('git', [...identity, ...args], { cwd, env: ENVIRONMENT, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export function commit(folder, files = {}) {
  write(folder, files);
  git(folder, 'add', '--all');
  git(folder, 'commit', '--allow-empty', '--message', 'Change');
  return git(folder, 'rev-parse', 'HEAD');
}

export function repositoryWith(files, finished) {
  const folder = folderWith({}, finished);
  git(folder, 'init');
  commit(folder, files);
  return folder;
}

export function runNode(args, { env, ...options }) {
  return new Promise((done) => {
    const settings = { ...options, env: { ...ENVIRONMENT, ...env }, maxBuffer: 1024 ** 3 };
    execFile(process.execPath, args, settings, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Runs the built CLI as a process of its own. */
export const cli = (cwd, args = [], env = {}) => runNode([CLI, ...args], { cwd, env });

export async function cliJson(cwd, args = []) {
  const { stdout, ...rest } = await cli(cwd, [...args, '--format', 'json']);
  if (stdout === '') throw new Error(rest.stderr);
  return { ...JSON.parse(stdout), stdout, ...rest };
}
