import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { testRule } from '../src/index.js';
import { format } from '../src/rules/naming/index.js';
import { body, SKILL_PATH, skill, skillText } from './support/cases.js';
import { ruleWith } from './support/engine.js';
import { brief, cli, cliJson, folderWith, runNode } from './support/project.js';

const moduleWith = (rest) =>
  `export default { id: 'team.check', severity: 'error', docs: { summary: 'Checks.' }, ${rest} };`;

describe('a rule module', () => {
  it('runs with its options from the config', async () => {
    const folder = folderWith({
      ...skill({ fields: 'metadata:\n  owner: sales' }).files,
      'team.yml': 'rules: { team.owner: { teams: [sales] } }',
    });
    const args = ['--rules', resolve('examples/rules/owner.mjs')];
    expect((await cliJson(folder, args)).findings).toMatchObject([{ rule: 'team.owner', line: 5, column: 10 }]);
    expect((await cli(folder, [...args, '--config', 'team.yml'])).status).toBe(0);
  });

  it.each([
    ['is absent', undefined],
    ['does not parse', 'export default {'],
    ['throws on loading', 'throw new Error("no");'],
    ['exports no rule', 'export const a = 1;'],
    ['takes a built-in id', moduleWith('id: "naming.format", skill() {}')],
    ['looks at nothing', moduleWith('')],
    ['is async', moduleWith('async skill() {}')],
    ['reports nonsense', moduleWith('skill(_, { report }) { report({ span: 1 }); }')],
  ])('that %s is exit 2 with its name', async (_, source) => {
    const folder = folderWith({ ...skill().files, ...(source && { 'mine.mjs': source }) });
    expect(await cli(folder, ['--rules', 'mine.mjs'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('mine.mjs'),
    });
  });

  it('that throws hides no other finding, and never passes', async () => {
    const folder = folderWith({
      ...body('[a](gone.md)').files,
      'mine.mjs': moduleWith('skill() { throw new Error("no"); }'),
    });
    const { status, findings, crashes } = await cliJson(folder, ['--rules', 'mine.mjs', '--fail-on', 'never']);
    expect([status, brief(findings), crashes]).toEqual([
      2,
      ['error references.broken-link'],
      [`The rule team.check from mine.mjs failed on ${SKILL_PATH}: no`],
    ]);
  });
});

describe('the rule tester', () => {
  it('passes the worked example', async () => {
    expect(await runNode(['--test', 'examples/rules/owner.test.mjs'], {})).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('pass 2'),
    });
  });

  it.each([
    ['an unmarked finding', 'Bad', {}],
    ['a mark without a finding', '«good»', {}],
    ['a mark in the wrong place', '«B»ad', {}],
    ['another level', '«Bad»', { severity: 'info' }],
    ['another message', '«Bad»', { message: 'elsewhere' }],
    ['an unsafe fix that is expected to be safe', '«Bad»', { fixed: 'release-notes' }],
  ])('throws on %s', (_, name, more) => {
    expect(() => testRule(format, { files: { [SKILL_PATH]: skillText({ name }) }, ...more })).toThrow();
  });
});

describe('the rule tester, with two findings at one mark,', () => {
  const files = { [SKILL_PATH]: `«»${skillText()}` };
  const saying = (...messages) =>
    ruleWith({
      skill(_, { report }) {
        for (const message of messages) report({ message });
      },
    });

  it('passes when they say different things', () => {
    expect(() => testRule(saying('No owner.', 'No team.'), { files })).not.toThrow();
    expect(() => testRule(saying('No owner.', 'No team.'), { files, count: 2 })).not.toThrow();
  });

  it('throws when the case counts one', () => {
    expect(() => testRule(saying('No owner.', 'No team.'), { files, count: 1 })).toThrow(
      'Expected 1 finding, and got 2:\n  No owner.\n  No team.',
    );
  });

  it('throws when they are the same', () => {
    expect(() => testRule(saying('No owner.', 'No owner.'), { files })).toThrow('reported more than once');
  });
});
