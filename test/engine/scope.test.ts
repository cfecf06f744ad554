import { describe, expect, it } from 'vitest';
import { isAllGreen, reportSkill } from '../../src/engine/verdicts.js';
import { discover } from '../../src/model/discover.js';
import { Redactor } from '../../src/parse/secrets/redact.js';
import { memoryTree } from '../../src/tree/memory.js';
import { json, runs, SKILL_PATH, skillText } from '../support/cases.js';
import { lintWith, ruleWith } from '../support/engine.js';
import { githubToken } from '../support/secrets.js';

const agent = (text = 'Check it.') => skillText({ name: 'reviewer', body: text });
const KIT = {
  'kit/.claude-plugin/plugin.json': json({ name: 'kit' }),
  'kit/agents/reviewer.md': agent(),
  'kit/notes.txt': 'Notes.',
  'kit/skills/a/SKILL.md': skillText({ name: 'a', body: 'Read [b](../b/SKILL.md) and [c](../b/c.md).' }),
  'kit/skills/a/references/one.md': 'One.',
  'kit/skills/b/SKILL.md': skillText({ name: 'b' }),
  'kit/skills/b/c.md': 'C.',
};
const A = ['kit/skills/a/SKILL.md', 'kit/skills/a/references/one.md'];

/** The paths of the subjects of one kind that a rule is shown. */
function seen(kind, files, named, more) {
  const paths = [];
  const rule = ruleWith({ [kind]: (subject) => paths.push((subject.file ?? subject).path), ...more });
  expect(lintWith([rule], files, { named }).crashes).toEqual([]);
  return paths.sort();
}
const guarded = { id: 'security.mine' };

describe('a named path', () => {
  it.each([
    ['a file of a skill stands for the skill', ['kit/skills/a/references/one.md'], A],
    ['a folder of a skill stands for the skill', ['kit/skills/a/references'], A],
    ['an agent stands for itself', ['kit/agents/reviewer.md'], ['kit/agents/reviewer.md']],
    ['a folder of agents stands for itself', ['kit/agents'], ['kit/agents/reviewer.md']],
    ['a folder of skills stands for them all', ['kit/skills'], Object.keys(KIT).slice(3)],
    ['another file of a plugin stands for the plugin', ['kit/notes.txt'], Object.keys(KIT)],
  ])('that is %s', (_, named, expected) => expect(seen('file', KIT, named)).toEqual(expected.toSorted()));

  it('that is the config stands for its folder', () => {
    const files = { ...KIT, '.skillgate-baseline.json': '' };
    expect(seen('skill', files, ['.skillgate-baseline.json'])).toHaveLength(2);
  });

  it('below a skill at the root stands for that skill, unless it holds others', () => {
    const files = {
      'SKILL.md': skillText(),
      'references/a.md': 'A.',
      'more/a.txt': '',
      'more/b/SKILL.md': skillText({ name: 'b' }),
    };
    expect(seen('skill', files, ['references'])).toContain('SKILL.md');
    expect(seen('skill', files, ['more'])).toEqual(['more/b/SKILL.md']);
  });

  it('brings in what a link in it leads to', () => {
    const files = { ...KIT, '.claude/skills/a': { symlink: '../../kit/skills/a' } };
    expect(seen('skill', files, ['.claude'])).toEqual([A[0]]);
  });

  it('brings in what its hooks run, and a hook script its settings', () => {
    const hooks = { Stop: [runs('sh tools/stop.sh'), runs('sh .claude/hooks/a.sh')] };
    const files = {
      ...KIT,
      '.claude/settings.json': json({ hooks }),
      '.claude/hooks/a.sh': 'true',
      'tools/stop.sh': 'true',
    };
    const expected = ['.claude/hooks/a.sh', '.claude/settings.json', 'tools/stop.sh'];
    expect(seen('file', files, ['.claude/settings.json'], guarded)).toEqual(expected);
    expect(seen('file', files, ['.claude/hooks/a.sh'], guarded)).toEqual(expected);
  });

  it('brings in a script of another skill that it runs, and a note that it links to', () => {
    const body = 'Today is !`sh ${CLAUDE_SKILL_DIR}/../b/day.sh`. Read [more](../../notes.txt).';
    const files = { ...KIT, [A[0]]: skillText({ name: 'a', body }), 'kit/skills/b/day.sh': 'date' };
    expect(seen('file', files, [A[0]], guarded)).toEqual(['kit/notes.txt', ...A, 'kit/skills/b/day.sh']);
  });

  it('keeps a rule from reporting elsewhere', () => {
    const project = ({ shipped }, { report }) => shipped.map((file) => report({ file, message: file.path }));
    const files = { ...KIT, '.skillgate.yml': 'ignore: ["**/references"]' };
    expect(lintWith([ruleWith({ project })], files, { named: ['kit/skills/a'] }).messages).toEqual([A[0]]);
  });
});

describe('a rule is shown', () => {
  const FILES = {
    ...KIT,
    'kit/agents/reviewer.md': agent('Read [the guide](../docs/guide.md).'),
    'kit/docs/guide.md': 'Guide.',
    'kit/docs/unused.md': 'Unused.',
    'kit/tests/a.txt': 'Test.',
    'kit/skills/b/logo.bin': Buffer.from([0, 0, 1, 0]),
    'kit/hooks/hooks.json': json({ hooks: {} }),
    'kit/.mcp.json': json({ mcpServers: {} }),
    '.claude-plugin/marketplace.json': json({ name: 'tools', plugins: [] }),
    '.claude/skills/linked/SKILL.md': { symlink: '../../../kit/agents/reviewer.md' },
    'README.md': 'Front page.',
    OWNERS: 'docs',
    'tests/fixtures/OWNERS': 'docs',
  };
  const skills = ['kit/skills/a/SKILL.md', 'kit/skills/b/SKILL.md'];

  it.each([
    ['skill', skills],
    ['component', ['kit/agents/reviewer.md', ...skills]],
    ['document', ['kit/agents/reviewer.md', 'kit/docs/guide.md', ...A, 'kit/skills/b/SKILL.md', 'kit/skills/b/c.md']],
    ['manifest', ['kit/.claude-plugin/plugin.json']],
    ['marketplace', ['.claude-plugin/marketplace.json']],
    ['config', ['kit/.mcp.json', 'kit/hooks/hooks.json']],
    ['hooks', ['kit/hooks/hooks.json']],
    ['mcp', ['kit/.mcp.json']],
    ['claimed', []],
  ])('each %s', (kind, expected) => expect(seen(kind, FILES)).toEqual(expected));

  it('the files that it claims, which then count as linted', () => {
    const claims = /OWNERS$/;
    expect(seen('claimed', FILES, [''], { claims })).toEqual(['OWNERS']);
    const { claimed } = lintWith([ruleWith({ claims, claimed() {}, skill() {} })], FILES);
    expect([...claimed].map(({ path }) => path)).toEqual(['OWNERS']);
  });

  it('the text files of skills and plugins, and more when it guards', () => {
    const [plain, all] = [seen('file', FILES), seen('file', FILES, [''], guarded)];
    expect(plain).toEqual(expect.arrayContaining([...Object.keys(KIT), 'kit/docs/guide.md', 'kit/docs/unused.md']));
    expect(all.filter((path) => !plain.includes(path))).toEqual(['README.md', 'kit/tests/a.txt']);
    expect(all).not.toContain('kit/skills/b/logo.bin');
  });
});

describe('the report on a skill', () => {
  const skillOf = (content) => discover(memoryTree({ [SKILL_PATH]: content })).skills[0];
  const reportOn = (content) => reportSkill(skillOf(content), 'shown.md', new Redactor(), ['claude-code', 'codex']);

  it("gives each host's verdict, and no secret", () => {
    expect(reportOn(`\uFEFF${skillText({ description: `Uses ${githubToken()}` })}`)).toMatchObject({
      file: 'shown.md',
      name: 'release-notes',
      description: `Uses ${'*'.repeat(40)}`,
      hosts: { 'claude-code': { verdict: 'loads' }, codex: { verdict: 'refused' } },
    });
  });

  it('says why a file was not read', () => {
    const { hosts, unchecked } = reportOn(skillText({ fields: `a: [${'[ '.repeat(200)}${']'.repeat(201)}` }));
    expect([hosts, unchecked]).toEqual([{}, expect.stringMatching(/^the file nests/)]);
  });

  it('is all green only when every host loads it', () => {
    const contents = [skillText(), `\uFEFF${skillText()}`, 'a'.repeat(6 * 1024 ** 2)];
    expect(contents.map((content) => isAllGreen(skillOf(content)))).toEqual([true, false, false]);
  });
});
