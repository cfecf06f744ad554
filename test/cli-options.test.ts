import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseArguments } from '../src/cli/arguments.js';
import { helpFor } from '../src/cli/help.js';
import { COMMANDS } from '../src/cli/options.js';
import { lint } from '../src/index.js';
import { body, described, SKILL_FOLDER, SKILL_PATH, skill, skillText } from './support/cases.js';
import { pipeTo } from './support/pipe.js';
import { cli, folderWith, read, repositoryWith } from './support/project.js';

const BAD = 'Drafts notes. Use when: asked.';
const MIXED = skill({ description: BAD, body: 'You should read [this](gone.md).' }).files;

describe('words that are no command', () => {
  it.each([
    [['check', 'a'], { command: 'lint', operands: ['a'] }],
    [['lint', '-q'], { command: 'lint', operands: [], flags: { quiet: true } }],
    [['help'], { command: 'lint', flags: { help: true } }],
    [['help', 'list'], { command: 'list', flags: { help: true } }],
    [['version'], { flags: { version: true } }],
    [['--', 'list'], { command: 'lint', operands: ['list'] }],
    [['--as-full-run', 'rules', 'a'], { command: 'lint', operands: ['rules', 'a'] }],
  ])('%j', (args, invocation) => expect(parseArguments(args)).toMatchObject(invocation));

  it('are a path when it exists', async () => {
    const folder = folderWith({ ...described(BAD).files, [`check/${SKILL_PATH}`]: skillText() });
    expect((await cli(folder, ['check'])).status).toBe(0);
  });

  it('get a hint when they are nearly one', () => {
    expect(() => parseArguments(['explian'])).toThrow('"skillgate explain"');
    expect(() => parseArguments(['help', 'lsit'])).toThrow('Did you mean "list"?');
  });
});

it.each(Object.keys(COMMANDS))('the help of %s fits 80 columns, and shows an example that is accepted', (command) => {
  const lines = helpFor(command).trimEnd().split('\n');
  expect(lines.filter(({ length }) => length > 80)).toEqual([]);
  expect(lines.join()).not.toContain('--fix');
  expect(parseArguments(lines.at(-1).trim().split(' ').slice(1)).command).toBe(command);
});

describe('select and skip', () => {
  const run = async (options, files = MIXED) => {
    const { findings, exitCode } = await lint({ cwd: folderWith(files), ...options });
    return [exitCode, ...findings.map(({ rule }) => rule)];
  };

  it.each([
    [{ select: ['voice.*'] }, [0, 'voice.imperative']],
    [{ skip: ['voice.*', 'references.broken-link'] }, [1, 'structure.valid-frontmatter']],
    [{ select: ['references.broken-link'], skip: ['references.*'] }, [1, 'references.broken-link']],
    [{ select: ['voice.*'], skip: ['voice.imperative'] }, [0]],
  ])('%j', async (options, expected) => expect(await run(options)).toEqual(expected));

  it('turn on a rule that is off only by its id', async () => {
    const files = { ...MIXED, '.skillgate.yml': 'rules: {voice.imperative: off}' };
    expect(await run({ select: ['voice.*'] }, files)).toEqual([0]);
    expect(await run({ select: ['voice.imperative'] }, files)).toEqual([0, 'voice.imperative']);
  });

  it('do not make an exception look unused', async () => {
    const { files } = body('<!-- skillgate-disable-next-line -->\nYou should go.');
    expect(await run({ skip: ['voice.*'] }, files)).toEqual([0]);
  });

  it('limit the fixes too', async () => {
    const cwd = folderWith(described(BAD).files);
    await lint({ cwd, fix: 'safe', skip: ['structure.*'] });
    expect(read(cwd, SKILL_PATH)).toBe(skillText({ description: BAD }));
  });

  it('refuse a name that matches no rule', async () => {
    await expect(run({ skip: ['voice.imperativ'] })).rejects.toThrow('Did you mean "voice.imperative"?');
  });
});

it('--format concise gives one line for each finding, and --no-color beats FORCE_COLOR', async () => {
  const args = ['--format', 'concise', '--no-color', '--select', 'voice.*,references.*'];
  const { stdout } = await cli(folderWith(MIXED), args, { FORCE_COLOR: '1' });
  expect(stdout.split('\n').map((line) => line.split(' ', 3).join(' '))).toEqual([
    `${SKILL_PATH}:6:1: info voice.imperative`,
    `${SKILL_PATH}:6:24: error references.broken-link`,
    '',
  ]);
});

describe('--stdin-filename', () => {
  const unsaved = (folder, path, text, ...args) => pipeTo(folder, ['--stdin-filename', path, ...args], text);
  const concise = async (...input) => (await unsaved(...input, '--format', 'concise')).stdout;

  it('lints the text in place of the file, among its neighbours, and reports on it alone', async () => {
    const folder = repositoryWith({ ...described(BAD).files, [`${SKILL_FOLDER}/a.md`]: '[a](gone.md)' });
    expect(await concise(folder, SKILL_PATH, skillText({ body: '[a](a.md)' }))).toBe('');
    expect(await concise(folder, SKILL_PATH, skillText({ body: '[b](b.md)' }))).toMatch(/^\S+:6:5: error .*b\.md.*\n$/);
  });

  it('takes a file whose folder does not exist yet', async () => {
    const folder = folderWith();
    expect(await concise(folder, SKILL_PATH, skillText({ description: BAD }))).toContain(`${SKILL_PATH}:3:`);
    expect(existsSync(`${folder}/skills`)).toBe(false);
  });

  it('passes on an unrelated file, and refuses a folder', async () => {
    const folder = repositoryWith(described(BAD).files);
    expect((await unsaved(folder, 'notes.md', '[a](gone.md)')).status).toBe(0);
    expect(await unsaved(folder, 'skills', '')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('name of a file'),
    });
  });

  it('prints the fixed text with --fix, and writes nothing', async () => {
    const folder = folderWith(MIXED);
    expect(await unsaved(folder, SKILL_PATH, skillText({ description: 'a: b' }), '--fix')).toMatchObject({
      status: 0,
      stdout: skillText({ description: '"a: b"' }),
    });
    expect(read(folder, SKILL_PATH)).toBe(MIXED[SKILL_PATH]);
  });
});

describe('the pre-commit hook', () => {
  const [, ...entry] = /entry: (.*)/.exec(read('.', '.pre-commit-hooks.yaml'))[1].split(' ');

  it.each([
    ['a fixture', { 'test/fixtures/a/SKILL.md': 'Broken' }, 0],
    ['a config that only a subfolder has', { 'a/.skillgate.yml': 'ignore: [b]', 'a/b/SKILL.md': 'Broken' }, 1],
    ['a file that is named like a command', { init: '' }, 0],
  ])('agrees with a full run on %s', async (_, files, status) => {
    const folder = repositoryWith({ ...skill().files, ...files });
    const runs = await Promise.all([cli(folder), cli(folder, [...entry, ...Object.keys(files)])]);
    expect(runs.map((run) => run.status)).toEqual([status, status]);
  });
});
