import { describe, expect, it } from 'vitest';
import { skillText } from '../support/cases.js';
import { lintWith, ruleWith } from '../support/engine.js';

const FILES = {
  'skills/a/SKILL.md': skillText({ name: 'a' }),
  'skills/a/notes.md': 'Notes.',
  'skills/b/SKILL.md': skillText({ name: 'b' }),
};
const sayIn = (files, { report, options }) => {
  for (const file of files) report({ file, message: options.word });
};
const VISITORS = {
  file: (file, context) => sayIn([file], context),
  skill: ({ file, bundled }, context) => sayIn([file, ...bundled], context),
  component: ({ file }, context) => sayIn([file, ...file.skill.bundled], context),
  project: ({ shipped }, context) => sayIn(shipped, context),
};
const lint = (rule, config, files = FILES, options = {}) =>
  lintWith([ruleWith({ options: { word: 'plain' }, ...rule })], { ...files, '.skillgate.yml': config }, options);
const said = (...args) => lint(...args).findings.map(({ severity, message }) => `${severity[0]}:${message}`);
const override = (files, setting) => `overrides: [{ files: "${files}", rules: { team.check: ${setting} } }]`;

describe.each(Object.entries(VISITORS))('an override, for a rule that looks at a %s,', (kind, visit) => {
  it.each([
    [override('**/notes.md', '{ word: own }'), ['w:plain', 'w:own', 'w:plain']],
    [override('**/SKILL.md', '{ word: own, severity: error }'), ['e:own', 'w:plain', 'e:own']],
    [override('**/SKILL.md', 'off'), ['w:plain']],
    [override('skills/a', 'info'), ['i:plain', 'i:plain', 'w:plain']],
    [`rules: { team.check: off }\n${override('**/notes.md', '{ word: own }')}`, ['w:own']],
  ])('goes by the file of the finding: %s', (config, expected) => {
    expect(said({ [kind]: visit }, config)).toEqual(expected);
  });
});

describe('an override', () => {
  it("does not drop a finding outside the subject's own files", () => {
    const skill = ({ name }, context) =>
      name === 'a' && sayIn([context.project.files.get('skills/b/SKILL.md')], context);
    expect(said({ skill }, override('skills/b', '{ word: own, severity: error }'))).toEqual(['e:plain']);
  });

  it('reaches the files that a manifest leads to', () => {
    const manifest = (_, context) => sayIn([context.project.files.get('skills/b/SKILL.md')], context);
    const files = { ...FILES, '.claude-plugin/plugin.json': '{"name": "kit"}' };
    expect(said({ manifest }, override('skills/b', '{ word: own }'), files)).toEqual(['w:own']);
  });

  it('gets a user past a rule that fails on some files', () => {
    const skill = () => {
      throw new Error('no');
    };
    expect(lint({ skill }, override('skills/a/SKILL.md', 'off')).crashes).toEqual([
      'The rule team.check failed on skills/b/SKILL.md: no',
    ]);
  });

  it('that matches no file is reported', () => {
    expect(lint({}, 'overrides:\n  - { files: [skills/c, "*.md"], rules: {} }').findings).toMatchObject([
      {
        rule: 'suppression.unused',
        severity: 'warning',
        file: '.skillgate.yml',
        line: 2,
        column: 7,
        message: 'No file matches "skills/c" or "*.md", so this override has no effect.',
        help: expect.stringContaining('Correct the glob'),
      },
    ]);
  });

  it('is not reported in a run on a part, or in a file that is shared', () => {
    const idle = override('skills/c', 'off');
    expect(said({}, idle, FILES, { named: ['skills/a'] })).toEqual([]);
    expect(said({}, 'extends: ./team.yml', { ...FILES, 'team.yml': idle })).toEqual([]);
  });
});

describe('a config without its dot', () => {
  const reported = (files, named) =>
    lintWith([], { ...FILES, ...files }, { named }).findings.map(({ file, message, help }) => [file, message, help]);

  it.each([
    ['skillgate.yml', 'ignore: []', ['']],
    ['skillgate.yaml', 'typo: 1\nrules: {}', ['skills/a']],
    ['skillgate.json', '{"hosts": ["codex"]}', ['']],
    ['skills/skillgate.yml', 'extends: strict', ['skills']],
  ])('is reported as %s', (path, text, named) => {
    const name = path.split('/').at(-1);
    expect(reported({ [path]: text }, named)).toEqual([
      [
        path,
        `${name} has no dot before its name, so none of its settings apply.`,
        `Rename it to .${name}, or name it with --config.`,
      ],
    ]);
  });

  it.each([
    ['a saved report', { 'skillgate.json': '{"findings": []}' }],
    ['a workflow', { 'skillgate.yml': 'on: push\njobs: {}' }],
    ['a file that is not YAML', { 'skillgate.yml': '{' }],
    ['a second config', { 'skillgate.yml': 'rules: {}', '.skillgate.yml': '' }],
    ['a file where no config is looked for', { 'skills/skillgate.yml': 'rules: {}' }],
  ])('is not seen in %s', (_, files) => expect(reported(files)).toEqual([]));
});
