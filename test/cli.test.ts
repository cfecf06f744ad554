import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { body, described, SKILL_PATH, skill } from './support/cases.js';
import { cli, cliJson, folderWith, read, repositoryWith } from './support/project.js';

const DEMO = resolve('examples/demo');
const WARNING = { ...body('You should list them.').files, '.skillgate.yml': 'rules: {voice.imperative: warning}' };

describe('the exit code', () => {
  it.each([
    [skill().files, [], 0],
    [described('a: b').files, [], 1],
    [described('a: b').files, ['--fail-on', 'never'], 0],
    [WARNING, [], 0],
    [WARNING, ['--fail-on', 'warning'], 1],
    [WARNING, ['--max-warnings', '0'], 1],
    [WARNING, ['--max-warnings', '1'], 0],
    [WARNING, ['--quiet', '--fail-on', 'warning'], 1],
  ])('follows the findings and the threshold (%#)', async (files, args, status) => {
    expect((await cli(folderWith(files), args)).status).toBe(status);
  });

  it.each([
    [[], 'Found no skill'],
    [['gone'], 'No such file or folder: "gone"'],
    [['--formt', 'json'], 'Did you mean --format?'],
    [['--format', 'jsno'], 'Did you mean "json"?'],
    [['--format'], '--format needs a value'],
    [['--max-warnings', 'few'], 'a whole number'],
    [['--host', 'claude'], 'No host is named "claude"'],
    [['list', '--fix'], 'does not apply to "list"'],
    [['explain', 'naming.formt'], 'Did you mean "naming.format"?'],
    [['--since', 'main'], 'needs a git repository'],
  ])('is 2 for %j', async (args, message) => {
    expect(await cli(folderWith({ 'README.md': '' }), args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('text output', () => {
  it('underlines the place and gives the remedy and the rule', async () => {
    const { stdout } = await cli(folderWith(described('技能 Use when: asked to').files));
    expect(stdout).toContain(
      [
        SKILL_PATH,
        '  3:25  error  structure.valid-frontmatter',
        '    Unquoted ": " makes this YAML invalid. Copilot and the skills installer drop the skill.',
        '    3 | description: 技能 Use when: asked to',
        '      |                           ^',
        '    Put the description in quotes. (--fix)',
      ].join('\n'),
    );
  });

  it('has colour only where it is wanted', async () => {
    const isColoured = async (env) => (await cli(DEMO, [], env)).stdout.includes('\x1B[');
    expect(await Promise.all([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(isColoured))).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('folds a flood of one rule into a count, unless asked for all', async () => {
    const folder = folderWith(body(Array.from({ length: 20 }, (_, index) => `[a](${index}.md)\n`).join('')).files);
    const [folded, verbose] = await Promise.all([cli(folder), cli(folder, ['--verbose'])]);
    expect([folded, verbose].map(({ stdout }) => stdout.match(/ {2}error {2}references/g).length)).toEqual([5, 20]);
    expect(folded.stdout).toMatch(
      /20 {2}error +references\.broken-link\n[\s\S]*Next: --verbose shows 15 more findings/,
    );
  });

  it('shows only errors with --quiet', async () => {
    expect((await cli(DEMO, ['--quiet'])).stdout.match(/ {2}(?:error|warning|info) {2}/g)).toEqual([
      '  error  ',
      '  error  ',
    ]);
  });
});

describe('other formats', () => {
  it('json has the documented fields', async () => {
    const { version, summary, findings } = await cliJson(DEMO);
    expect([version, summary]).toMatchObject([1, { skills: 2, files: 3, errors: 2, warnings: 1, infos: 1 }]);
    expect(findings[0]).toMatchObject({
      rule: 'structure.valid-frontmatter',
      severity: 'error',
      file: SKILL_PATH,
      line: 3,
      column: 44,
      endLine: 3,
      endColumn: 45,
      hosts: ['copilot', 'skills-cli'],
      fix: { safe: true },
    });
  });

  it('github gives workflow commands with paths from the repository', async () => {
    expect((await cli(`${repositoryWith(WARNING)}/skills`, ['--format', 'github'])).stdout).toContain(
      `::warning file=${SKILL_PATH},line=6,endLine=6,col=1,endColumn=11,title=voice.imperative::`,
    );
  });

  it('markdown gives a table', async () => {
    expect(
      (await cli(DEMO, ['--format', 'markdown'])).stdout.match(/^\| \S+ (?:error|warning|info) \|/gm),
    ).toHaveLength(4);
  });

  it('sarif fits the 2.1.0 schema and can go to a file', async () => {
    const folder = folderWith({ 'my skills/a/SKILL.md': '# No frontmatter\n[a](a.md) [a](a.md)' });
    expect((await cli(folder, ['--format', 'sarif', '--output', 'out/a.sarif'])).stdout).toBe('');
    const sarif = JSON.parse(read(folder, 'out/a.sarif'));
    const ajv = addFormats(new Ajv({ unicodeRegExp: false, strict: false }));
    ajv.validate(
      JSON.parse(readFileSync('node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json', 'utf8')),
      sarif,
    );
    expect(ajv.errors).toBeNull();
    const [{ results, tool }] = sarif.runs;
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(
      results.map(({ ruleId }) => ruleId),
    );
    expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('my%20skills/a/SKILL.md');
    expect(new Set(results.map(({ partialFingerprints }) => partialFingerprints['skillgate/v1'])).size).toBe(3);
  });

  it('gitlab gives Code Quality issues', async () => {
    expect(JSON.parse((await cli(folderWith(WARNING), ['--format', 'gitlab'])).stdout)).toEqual([
      {
        check_name: 'voice.imperative',
        description: expect.any(String),
        fingerprint: expect.any(String),
        severity: 'minor',
        location: { path: SKILL_PATH, lines: { begin: 6, end: 6 } },
      },
    ]);
  });
});

describe('the other commands', () => {
  it('print the version, the help and a rule', async () => {
    const [version, help, rule] = await Promise.all(
      [['--version'], ['--help'], ['explain', 'naming.format']].map((args) => cli(DEMO, args)),
    );
    expect(version.stdout.trim()).toBe(JSON.parse(read('.', 'package.json')).version);
    expect(help.stdout).toContain('--fix-unsafe');
    expect(rule.stdout).toContain('name: Release_Notes');
  });

  it('init writes a config and a workflow, with only-new while there are errors', async () => {
    const [clean, flawed] = [repositoryWith(skill().files), repositoryWith(described('a: b').files)];
    await Promise.all([cli(`${clean}/skills`, ['init', '--action', 'acme/skillgate@v1']), cli(flawed, ['init'])]);
    expect(read(clean, '.github/workflows/skillgate.yml')).toMatch(
      /merge_group:[\s\S]*contents: read[\s\S]*uses: acme\/skillgate@v1\n$/,
    );
    expect(read(flawed, '.github/workflows/skillgate.yml')).toContain('only-new: true');
    expect((await cli(clean)).status).toBe(0);
  });

  it('init overwrites nothing', async () => {
    const files = { ...skill().files, '.skillgate.yaml': '# Mine\n', '.github/workflows/skillgate.yml': '# Mine\n' };
    const folder = folderWith(files);
    expect((await cli(folder, ['init'])).stdout.match(/^Kept /gm)).toHaveLength(2);
    expect(read(folder, '.github/workflows/skillgate.yml')).toBe('# Mine\n');
    expect(() => read(folder, '.skillgate.yml')).toThrow();
  });

  it('the pre-commit hook lints the skills of the files that it is handed', async () => {
    const [, ...args] = /entry: (.*)/.exec(read('.', '.pre-commit-hooks.yaml'))[1].split(' ');
    const folder = repositoryWith({ ...body('[a](gone.md)', { 'a.txt': '' }).files, 'README.md': '' });
    expect((await cli(folder, [...args, 'README.md'])).status).toBe(0);
    expect((await cli(folder, [...args, 'README.md', 'skills/release-notes/a.txt'])).status).toBe(1);
  });
});
