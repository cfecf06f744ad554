import { describe, expect, it } from 'vitest';
import { settleFixes } from '../../src/engine/fix.js';
import { memoryTree } from '../../src/tree/memory.js';
import { body, hook, json, plugin, runs, SKILL_PATH, skill, skillText } from '../support/cases.js';
import { brief, lintFiles, lintTree } from '../support/project.js';

const levelsOf = (rule, files, options) =>
  lintFiles(files, options).flatMap((finding) => (finding.rule === rule ? finding.severity : []));
const skillsNamed = (names, folder = 'skills') =>
  Object.fromEntries(Object.entries(names).map(([own, name]) => [`${folder}/${own}/SKILL.md`, skillText({ name })]));
const safelyFixed = (files) => [...settleFixes(memoryTree(files), (tree) => lintTree(tree).problems, false).keys()];

describe('conventions', () => {
  it.each([
    [{ a: 'other' }, ['error']],
    [{ a: 'other', b: 'another' }, ['error', 'error']],
    [{ a: 'a-guide' }, ['warning']],
    [{ a: 'acme-a' }, ['info']],
    [{ a: 'one', b: 'two', c: 'three' }, ['info', 'info', 'info']],
  ])('a name that differs from its folder: %j', (names, levels) => {
    expect(levelsOf('naming.matches-directory', skillsNamed(names))).toEqual(levels);
  });

  it("need a name under the spec preset, in a project's own skill too", () => {
    const files = { '.claude/skills/a/SKILL.md': '---\ndescription: Drafts notes.\n---\n\nGo.\n' };
    expect(brief(lintFiles(files, { presets: ['spec'] }))).toEqual(['error naming.required']);
  });

  it('stay errors under the spec preset', () => {
    const files = skillsNamed({ a: 'acme:a', b: 'acme:b', c: 'acme:c' }, '.claude/skills');
    expect(new Set(levelsOf('naming.format', files))).toEqual(new Set(['info']));
    expect(new Set(brief(lintFiles(files, { presets: ['spec'] })))).toEqual(
      new Set(['error naming.format', 'error naming.matches-directory']),
    );
  });

  it('a folder of parked skills gets one info, unless no skill of the plugin loads', () => {
    const parked = plugin({}, skillsNamed({ a: 'a', b: 'b' }, 'skills/drafts')).files;
    expect(levelsOf('structure.discoverable', { ...parked, [SKILL_PATH]: skillText() })).toEqual(['info']);
    expect(levelsOf('structure.discoverable', parked)).toEqual(['error', 'error']);
  });

  it.each([
    ['.codex-plugin', []],
    ['.claude-plugin', ['info', 'info']],
  ])('a copy of a plugin with a manifest in %s', (folder, levels) => {
    const files = {
      'one/.claude-plugin/plugin.json': json({ name: 'one' }),
      [`two/${folder}/plugin.json`]: json({ name: 'two' }),
      [`one/${SKILL_PATH}`]: skillText(),
      [`two/${SKILL_PATH}`]: skillText(),
    };
    expect(levelsOf('naming.duplicate', files)).toEqual(levels);
  });

  it('a link to a sibling skill is an info when the text calls it optional', () => {
    const link = '[upload](../upload/SKILL.md)';
    expect(levelsOf('references.broken-link', body(`Use ${link}, if it is installed.`).files)).toEqual(['info']);
    expect(levelsOf('references.broken-link', body(`Use ${link}.`).files)).toEqual(['error']);
  });

  it.each([
    [undefined, 'info'],
    [['strict'], 'warning'],
    [['smidge'], 'warning'],
  ])('"you should" with the presets %j is a finding of level %s', (presets, level) => {
    expect(levelsOf('voice.imperative', body('You should list them.').files, { presets })).toEqual([level]);
  });
});

describe('a dead path', () => {
  it.each([
    ['Before writing your code, read `references/tone.md`.', ['warning']],
    ['Add the header from `references/tone.md`.', ['warning']],
    ['When writing tests, follow the rules in `references/tone.md`.', ['warning']],
    ['Write the result to `references/tone.md`.', []],
    ['Create `references/tone.md`. Then read `references/tone.md`.', []],
  ])('in %j', (text, levels) => {
    expect(levelsOf('references.missing-path', body(text).files)).toEqual(levels);
  });
});

describe('a safe fix', () => {
  it.each([
    ['a sample header', { '.claude/commands/a.md': 'Start it with:\n\n---\nname: a\nallowed-tools: Bash\n---\n' }],
    ['permissions below a title', { '.claude/commands/a.md': '# Sample\n\n---\nname: a\nallowed-tools: Bash\n---\n' }],
    [
      'a link to a generated file',
      { ...body('[a](a.md)', { 'docs/a.md': '' }).files, '.gitignore': '/skills/*/a.md\n' },
    ],
    ['a page of the same common name', body('[a](../../AGENTS.md)', { 'resources/AGENTS.md': '' }).files],
    [
      'a generated file',
      body('<!-- Generated from a.tmpl. Do not edit. -->\n\n[a](a.md)', { 'references/a.md': '' }).files,
    ],
    [
      'a generated section',
      body(`${'Go on. '.repeat(300)}\n\n<!-- BEGIN GENERATED -->\n\n[a](a.md)`, { 'references/a.md': '' }).files,
    ],
    [
      'a copy that was adapted for a host',
      { [SKILL_PATH]: skillText(), [`for/${SKILL_PATH}`]: `<!-- Licence -->\n${skillText()}` },
    ],
    [
      'a script without a "#!" line',
      body('```sh\n./scripts/a.ts --all\n```', { 'scripts/a.ts': 'export {};\n' }).files,
    ],
    [
      'an import in a file that is merged',
      {
        [SKILL_PATH]: skillText(),
        'CLAUDE.md': '@.agents/AGENTS.md\n',
        '.agents/AGENTS.md': '@.agents/rules/a.md\n',
        '.agents/rules/a.md': '',
      },
    ],
    ['a table in the frontmatter', skill({ fields: 'allowed-tools: Read\ngraph:\n  a: b\n|---|---|' }).files],
    [
      'a list where the closing line should be',
      { [SKILL_PATH]: '---\nname: release-notes\ndescription: Drafts notes.\n- Go.\n\nGo on.\n' },
    ],
    [
      'a spelling of the licence that all skills share',
      Object.fromEntries(
        ['a', 'b', 'c'].map((name) => [`skills/${name}/SKILL.md`, skillText({ name, fields: 'license: Apache 2.0' })]),
      ),
    ],
    ['invisible characters in a test', { '.claude/commands/test-hidden.md': 'Go.\u200B\u200B\u200B\n' }],
    ['a built copy', { [`dist/${SKILL_PATH}`]: `<!-- Licence -->\n${skillText()}` }],
    [
      'a skill that no host loads',
      { [SKILL_PATH]: skillText(), 'skills/release-notes/upstream/SKILL.md': `<!-- Licence -->\n${skillText()}` },
    ],
    ['a link into another folder', body('[a](output/a.md)', { 'templates/a.md': '' }).files],
    ['a link to what an install leaves behind', { ...body('[a](templates/a.md)').files, 'templates/a.md': '' }],
    [
      'a bare name that is elsewhere in the plugin',
      plugin({}, { 'commands/go.md': '[a](./a.md)', 'docs/a.md': '' }).files,
    ],
    [
      "a link out of a host's copy",
      { '.claude/skills/release-notes/SKILL.md': skillText({ body: '[a](../../docs/a.md)' }), 'docs/a.md': '' },
    ],
    [
      "a case's pattern",
      hook('Stop', runs('case $A in "${CLAUDE_PLUGIN_ROOT}"/a.md) ls;; esac'), { 'a.md': '' }).files,
    ],
  ])('leaves %s alone', (_, files) => {
    expect(safelyFixed(files)).toEqual([]);
  });

  it.each([
    ['a licence', skill({ fields: 'license: Apache 2.0' }).files],
    ['invisible characters', body('Go.\u200B\u200B\u200B').files],
    ['a moved file', body('[a](reference/a.md)', { 'references/a.md': '' }).files],
    ['a comment above the frontmatter', { [SKILL_PATH]: `<!-- Licence -->\n${skillText()}` }],
  ])('mends %s', (_, files) => {
    expect(safelyFixed(files)).toEqual([SKILL_PATH]);
  });
});
