import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { globMatcher } from '../src/base/globs.js';
import { body, described, SKILL_FOLDER, SKILL_PATH, skillText } from './support/cases.js';
import { CLI, cli, commit, folderWith, git, read, repositoryWith, runNode, write } from './support/project.js';

const BAD = 'Drafts notes. Use when: asked.';
const broken = (name) => skillText({ name, description: BAD });
const filesIn = ({ stdout }) => [...new Set(stdout.match(/^\S+(?=:\d+:\d+: error)/gm))];

/** Runs the CLI after a script that changes how the file system behaves. */
function cliAfter(script, cwd, args) {
  const preload = join(folderWith({ 'preload.cjs': `const fs = require('node:fs');\n${script}` }), 'preload.cjs');
  return runNode(['--require', preload, CLI, ...args], { cwd });
}

describe('paths as on Windows', () => {
  it('may be globs with backslashes', async () => {
    expect((await cli(folderWith(described(BAD).files), ['skills\\*'])).status).toBe(1);
    expect(['drafts/a/b.md', '[id]/a.md', 'other/a.md'].map(globMatcher(['drafts\\**', '\\[id\\]']))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('may be in another letter case, where the disk allows that', async () => {
    const foldCase = `for (const name of ['existsSync', 'lstatSync', 'realpathSync']) {
      const real = fs[name];
      fs[name] = (path, ...rest) => {
        const result = real(path.replace(/\\/skills(?:\\/release-notes)?$/i, (end) => end.toLowerCase()), ...rest);
        return name === 'realpathSync' ? path : result;
      };
    }`;
    const args = ['--format', 'concise', 'Skills/RELEASE-notes'];
    expect(filesIn(await cliAfter(foldCase, repositoryWith(described(BAD).files), args))).toEqual([SKILL_PATH]);
  });
});

it.each(['a', '.claude/skills/a'])('a deep subfolder of %s stands for its skill, without git', async (folder) => {
  const HOME = folderWith({ [`${folder}/SKILL.md`]: broken('a'), [`${folder}/references/b/c/d.md`]: '' });
  const run = await cli(join(HOME, folder, 'references/b/c'), ['--format', 'concise'], { HOME });
  expect(filesIn(run)).toEqual(['../../../SKILL.md']);
});

describe('a personal setup', () => {
  const lintHome = (HOME, ...args) => cli(HOME, ['--format', 'concise', ...args], { HOME });

  it('has its linked skills linted where they are, in the home folder or outside it', async () => {
    const elsewhere = repositoryWith({ 'far/SKILL.md': broken('far'), 'unlinked/SKILL.md': broken('unlinked') });
    const home = folderWith({
      '.agents/skills/near/SKILL.md': broken('near'),
      '.agents/skills/unlinked/SKILL.md': broken('unlinked'),
      '.claude/skills/near': { symlink: '../../.agents/skills/near' },
      '.claude/skills/far': { symlink: join(elsewhere, 'far') },
    });
    expect(filesIn(await lintHome(home, '~/.claude'))).toEqual([
      '.agents/skills/near/SKILL.md',
      expect.stringMatching(/^\.\..*\/far\/SKILL\.md$/),
    ]);
  });

  it('may be a git repository, whose baseline and base leave the linked skills out', async () => {
    const HOME = folderWith({
      '.agents/skills/near/SKILL.md': broken('near'),
      '.claude/skills/near': { symlink: '../../.agents/skills/near' },
      [`.claude/${SKILL_PATH}`]: skillText(),
    });
    const cwd = join(HOME, '.claude');
    git(cwd, 'init');
    commit(cwd);
    const runs = await Promise.all([[], ['--since', 'HEAD'], ['baseline']].map((args) => cli(cwd, args, { HOME })));
    expect(runs.map(({ status }) => status)).toEqual([1, 0, 0]);
  });

  it('is not what a repository has, whose links stay unfollowed', async () => {
    const elsewhere = folderWith({ 'far/SKILL.md': broken('far') });
    const repository = repositoryWith({ '.claude/skills/far': { symlink: join(elsewhere, 'far') } });
    const { stdout } = await cli(repository, ['.claude', '--format', 'concise'], { HOME: folderWith() });
    expect(stdout).toMatch(/^\S+ error structure\.not-checked .*\n$/);
  });

  it('keeps its plugin cache from being linted or fixed, unless that is named', async () => {
    const cached = '.claude/plugins/cache/market/kit/1.0.0/skills/a/SKILL.md';
    const home = folderWith({ [cached]: broken('a'), [`.claude/${SKILL_PATH}`]: skillText() });
    expect(await lintHome(home, '.claude', '--fix')).toEqual({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('Skipped .claude/plugins/cache'),
    });
    expect(filesIn(await lintHome(home, '.claude/plugins/cache/market'))).toEqual([cached]);
  });
});

describe('--fix', () => {
  const THREE = Object.fromEntries(['a', 'b', 'c'].map((name) => [`skills/${name}/SKILL.md`, broken(name)]));
  const beforeRename = (action) =>
    `const rename = fs.renameSync;
    fs.renameSync = (from, to) => { if (to.endsWith('b/SKILL.md')) ${action}; rename(from, to); };`;

  it.each(['SIGINT', 'SIGTERM'])('leaves no temporary file on %s, and still stops', async (signal) => {
    const folder = folderWith(THREE);
    const { status } = await cliAfter(beforeRename(`process.kill(process.pid, '${signal}')`), folder, ['--fix']);
    expect([status, readdirSync(`${folder}/skills/b`)]).toEqual([signal, ['SKILL.md']]);
  });

  it('goes on past a file that it cannot write, and says what it did', async () => {
    const folder = folderWith(THREE);
    const refuse = beforeRename(`throw Object.assign(new Error(), { code: 'EACCES' })`);
    const run = await cliAfter(refuse, folder, ['--fix', '--format', 'concise']);
    expect(run.stderr).toMatch(/Fixed skills\/a.*\n.*Fixed skills\/c.*\n.*Cannot write .*b\/SKILL\.md: EACCES/);
    expect([run.status, filesIn(run)]).toEqual([2, ['skills/b/SKILL.md']]);
    expect(read(folder, 'skills/c/SKILL.md')).toContain(`"${BAD}"`);
    expect(readdirSync(`${folder}/skills/b`)).toEqual(['SKILL.md']);
  });
});

describe('--diff', () => {
  it('applies in the subfolder where it was made', async () => {
    const folder = `${repositoryWith(described(BAD).files)}/skills`;
    write(folder, { patch: (await cli(folder, ['--diff'])).stdout });
    git(folder, 'apply', 'patch');
    expect((await cli(folder)).status).toBe(0);
  });

  it('says where to apply it when it reaches outside that folder', async () => {
    const repository = repositoryWith({ ...body('Go.', { 'docs/a.txt': '' }).files, ...described(BAD).files });
    const { stdout, stderr } = await cli(`${repository}/${SKILL_FOLDER}/docs`, ['--diff']);
    expect(stdout).toContain(`--- a/${SKILL_PATH}`);
    expect(stderr).toContain(`Apply the patch in ${repository}.`);
  });
});
