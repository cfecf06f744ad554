import { describe, expect, it } from 'vitest';
import { discover } from '../src/model/discover.js';
import { memoryTree } from '../src/tree/memory.js';
import { agentText, body, json, SKILL_PATH, skill, skillText } from './support/cases.js';
import { brief, cli, cliJson, commit, folderWith, git, read, repositoryWith, write } from './support/project.js';

const skillsAt = (...folders) => Object.fromEntries(folders.map((folder) => [`${folder}SKILL.md`, skillText()]));
const BROKEN = skillText({
  name: 'Bad_Name',
  description: 'Sorts bug reports by urgency. Use when the inbox is full.',
});

describe('discovery', () => {
  it('finds skills at any depth and in dot-folders', () => {
    const files = skillsAt(
      '',
      'a/b/c/d/',
      '.claude/skills/a/',
      '.github/skills/a/',
      'skills/.curated/a/',
      'skills/tests/',
    );
    expect(discover(memoryTree(files)).skills.map(({ path }) => path)).toEqual(Object.keys(files).sort());
  });

  it('skips fixtures, unless a host would load them', () => {
    const project = discover(
      memoryTree(skillsAt('test/fixtures/skills/a/', '.codex/skills/a/tests/b/', 'node_modules/a/')),
    );
    expect(project.skills.map(({ folder }) => folder)).toEqual(['.codex/skills/a/tests/b']);
    expect(project.fixtures.map(({ folder }) => folder)).toEqual(['test/fixtures/skills/a']);
  });

  it.each([
    ['.claude/skills/a/', {}, ['claude-code']],
    ['.agents/skills/a/', {}, ['codex', 'gemini', 'opencode', 'copilot']],
    [
      'p/skills/a/',
      { 'p/.claude-plugin/plugin.json': '{}', 'p/.codex-plugin/plugin.json': '{}' },
      ['claude-code', 'codex'],
    ],
    ['skills/a/', {}, ['claude-code', 'codex', 'gemini', 'opencode', 'copilot', 'skills-cli']],
  ])('infers the targets of %s', (folder, others, targets) => {
    expect(discover(memoryTree({ ...skillsAt(folder), ...others })).skills[0].targets).toEqual(targets);
  });

  it('lints a linked skill once', async () => {
    const folder = folderWith({
      [SKILL_PATH]: BROKEN,
      '.claude/skills': { symlink: '../skills' },
      '.agents/skills/a': { symlink: '../../skills/release-notes' },
    });
    const { summary, findings } = await cliJson(folder);
    expect([summary.skills, ...new Set(findings.map(({ file }) => file))]).toEqual([1, SKILL_PATH]);
  });

  it('skips what git ignores unless it is tracked or named, and counts fixtures', async () => {
    const folder = repositoryWith({ ...skill().files, ...skillsAt('build/release-notes/', 'tests/fixtures/a/') });
    write(folder, { '.gitignore': 'build/\nscratch/\n', 'scratch/a/SKILL.md': BROKEN });
    expect((await cliJson(folder)).summary).toMatchObject({ skills: 2, skipped: 1, errors: 0 });
    expect((await cli(folder, ['scratch/a'])).status).toBe(1);
    expect((await cli(folder, ['tests/fixtures/a'])).status).toBe(1);
  });

  it.each([
    ['version 2', [], ['update-index', '--index-version', '2']],
    ['version 3', [], ['update-index', '--skip-worktree', '.gitignore']],
    ['version 4', [], ['update-index', '--index-version', '4']],
    ['two parts', [], ['update-index', '--split-index']],
    ['SHA-256', ['--object-format=sha256'], ['status']],
  ])('tells tracked from ignored files with a git index of %s', async (_, initFlags, command) => {
    const folder = folderWith();
    git(folder, 'init', ...initFlags);
    commit(folder, { ...skillsAt('build/release-notes/', 'é/release-notes/'), '.gitignore': '' });
    write(folder, { '.gitignore': 'build/\né/\n', 'build/new/SKILL.md': BROKEN, 'other/SKILL.md': BROKEN });
    git(folder, ...command);
    const { skills } = await cliJson(folder, ['list']);
    expect(skills.map(({ file }) => file).sort()).toEqual([
      'build/release-notes/SKILL.md',
      'other/SKILL.md',
      'é/release-notes/SKILL.md',
    ]);
  });

  it('starts git only when a file is untracked', async () => {
    const folder = repositoryWith({ ...skill().files, 'docs/é.md': '' });
    const tools = folderWith({ git: { text: '#!/bin/sh\necho started >> "$LOG"\n', executable: true }, log: '' });
    const env = { PATH: tools, LOG: `${tools}/log` };
    git(folder, 'update-index', '--skip-worktree', 'docs/é.md');
    expect([(await cli(folder, [], env)).status, read(tools, 'log')]).toEqual([0, '']);
    write(folder, { 'docs/new.md': '' });
    expect([(await cli(folder, [], env)).status, read(tools, 'log')]).toEqual([0, 'started\n']);
  });

  it.each([repositoryWith, folderWith])(
    'lints the skill of a named file against the whole repository (%#)',
    async (make) => {
      const folder = make({
        ...body('[a](../../docs/a.md) [b](b.md)', { 'notes.txt': '' }).files,
        'docs/a.md': '',
        'skills/other/SKILL.md': BROKEN,
      });
      const { findings } = await cliJson(`${folder}/skills`, ['release-notes/notes.txt']);
      expect(findings.map(({ rule, file }) => `${rule} ${file}`)).toEqual([
        'references.outside-skill release-notes/SKILL.md',
        'references.broken-link release-notes/SKILL.md',
      ]);
    },
  );

  it('expands a glob', async () => {
    expect((await cliJson(folderWith(skillsAt('a/x/', 'a/y/', 'b/z/')), ['a/*'])).summary.skills).toBe(2);
  });

  it('reports names that a personal setup and a project share', async () => {
    const setup = { [`.claude/${SKILL_PATH}`]: skillText(), '.claude/agents/reviewer.md': agentText() };
    const home = folderWith({ ...setup, 'elsewhere/SKILL.md': BROKEN });
    const { stdout } = await cli(repositoryWith(setup), [`${home}/.claude`, '.', '--format', 'json'], { HOME: home });
    expect(brief(JSON.parse(stdout).findings)).toEqual(['warning naming.shadowed', 'warning naming.shadowed']);
  });

  it('finds no fault that a Windows checkout causes', async () => {
    const hooks = json({
      hooks: { Stop: [{ hooks: [{ type: 'command', command: '"${CLAUDE_PLUGIN_ROOT}/a.sh"' }] }] },
    });
    const origin = repositoryWith({
      ...skill().files,
      '.claude-plugin/plugin.json': json({ name: 'kit' }),
      'hooks/hooks.json': hooks,
      'a.sh': { text: '#!/bin/sh\nls\n', executable: true },
      '.gemini/skills/release-notes/SKILL.md': { symlink: `../../../${SKILL_PATH}` },
    });
    const clone = folderWith();
    git(clone, 'clone', '-c', 'core.autocrlf=true', '-c', 'core.symlinks=false', origin, '.');
    git(clone, 'config', 'core.filemode', 'false');
    write(clone, { 'a.sh': null });
    write(clone, { 'a.sh': '#!/bin/sh\r\nls\r\n' });
    expect((await cliJson(clone)).findings).toEqual([]);
    git(clone, 'update-index', '--chmod=-x', 'a.sh');
    commit(clone);
    expect(brief((await cliJson(clone)).findings)).toEqual(['error structure.scripts-runnable']);
  });
});
