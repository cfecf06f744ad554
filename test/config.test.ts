import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { body, fields, SKILL_PATH, skill, skillText } from './support/cases.js';
import { brief, cli, cliJson, folderWith, lintFiles } from './support/project.js';
import { githubToken } from './support/secrets.js';

const SOFT = body('You should list them.').files;
const withConfig = (config, files = SOFT) => brief(lintFiles({ ...files, '.skillgate.yml': config }));

describe('the config', () => {
  it.each([
    ['', ['info voice.imperative']],
    ['rules: { voice.imperative: error }', ['error voice.imperative']],
    ['rules: { voice.*: off }', []],
    ['rules: { voice.imperative: warning, voice.*: off }', ['warning voice.imperative']],
    ['rules: { naming.*: error, voice.imperative: { phrases: [] } }', []],
    ['overrides: [{ files: skills/release-*, rules: { voice.imperative: warning } }]', ['warning voice.imperative']],
    [
      'overrides: [{ files: other/**, rules: { voice.imperative: off } }]',
      ['warning suppression.unused', 'info voice.imperative'],
    ],
    ['ignore: [skills/]', []],
    ['ignore: [skills, "!skills/release-notes"]', ['info voice.imperative']],
  ])('applies "%s"', (config, expected) => expect(withConfig(config)).toEqual(expected));

  it('turns a rule on for some files only', () => {
    expect(withConfig('overrides: [{ files: skills, rules: { policy.license: error } }]', skill().files)).toEqual([
      'error policy.license',
    ]);
  });

  it('mentions only the named hosts', () => {
    const hint = fields('argument-hint: [a]').files;
    expect(withConfig('hosts: [copilot]', hint)).toEqual(['error structure.field-types']);
    expect(withConfig('hosts: [codex]', hint)).toEqual([]);
  });

  it('extends the known names', () => {
    expect(
      withConfig('known: { tools: [Deploy], fields: [owner] }', fields('allowed-tools: Deploy\nowner: a').files),
    ).toEqual([]);
  });

  it('lets later layers win, and says which did', async () => {
    const folder = folderWith({
      '.skillgate.yml': 'extends: [smidge, ./team.yml]',
      'team.yml': 'rules: { voice.hedging: error }',
    });
    const { rules } = await cliJson(folder, ['rules', '--preset', 'skill-lab']);
    const of = (id) => rules.find((rule) => rule.id === id);
    expect(of('voice.hedging')).toMatchObject({ severity: 'error', source: 'team.yml' });
    expect(of('voice.imperative')).toMatchObject({ severity: 'warning', source: 'smidge' });
    expect(of('structure.scripts-valid')).toMatchObject({ severity: 'warning', source: 'skill-lab' });
    expect(of('naming.style')).toMatchObject({ severity: 'off', source: 'recommended' });
  });

  it.each([
    ['ignore: []\nrulez: {}', ':2:1: "rulez" is not a known key. Did you mean "rules"?'],
    ['rules:\n  naming.fromat: off', ':2:3: No rule is named "naming.fromat". Did you mean "naming.format"?'],
    ['rules:\n  naming.format: warn', ':2:18: '],
    [
      'rules:\n  description.length:\n    maxCharacter: 9',
      ':3:5: "maxCharacter" is not a known key. Did you mean "maxCharacters"?',
    ],
    ['hosts: [codx]', 'Did you mean "codex"?'],
    ['extends: strct', ':1:10: No preset is named "strct". Did you mean "strict"?'],
    ['extends: ./rules.js', 'JavaScript rules load through --rules'],
    ['extends: ./.skillgate.yml', 'extends this file again'],
    ['extends: ../outside.yml', 'not a file in this repository'],
    ['rules:\n  policy.pattern: { forbid: [{ pattern: "(" }] }', 'cannot be used'],
    ['allow:\n  - { rule: secrets.token, file: a }', '"reason" is missing'],
    ['rules: [\n', 'not valid YAML'],
    ['```yaml\nrules: {}\n```\n', 'Markdown code fence'],
    ['rules:\n  voice.hedging:\u00A0off\n  voice.shouting: off\n', 'ordinary space'],
  ])('refuses %j with exit 2', async (config, message) => {
    const { status, stderr } = await cli(folderWith({ ...SOFT, '.skillgate.yml': config }));
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  it('can be JSON, and can be elsewhere', async () => {
    const elsewhere = folderWith({ 'team.json': '{"rules": {"voice.imperative": "error"}}' });
    expect((await cli(folderWith(SOFT), ['--config', `${elsewhere}/team.json`])).status).toBe(1);
  });

  it('has a published schema that knows the rules and their options', () => {
    const validate = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(
      JSON.parse(readFileSync('schema/skillgate.schema.json', 'utf8')),
    );
    expect(
      validate({ rules: { 'naming.*': 'off', 'description.length': { severity: 'warning', maxCharacters: 9 } } }),
    ).toBe(true);
    expect(validate({ rules: { 'description.length': { maxCharacter: 9 } } })).toBe(false);
  });
});

describe('suppression', () => {
  const lint = (text) => brief(lintFiles(body(text).files));

  it('covers the next line only', () => {
    expect(
      lint('<!-- skillgate-disable-next-line references.broken-link -- made later -->\n[a](a.md)\n[b](b.md)'),
    ).toEqual(['error references.broken-link']);
  });

  it('covers a range', () => {
    expect(
      lint('<!-- skillgate-disable references.* -->\n[a](a.md)\n[b](b.md)\n<!-- skillgate-enable -->\n[c](c.md)'),
    ).toEqual(['error references.broken-link']);
  });

  it('works in frontmatter', () => {
    expect(lintFiles(fields('# skillgate-disable-next-line structure.field-types\nargument-hint: [a]').files)).toEqual(
      [],
    );
  });

  it('does not count inside code', () => {
    expect(lint('```\n<!-- skillgate-disable -->\n```\n[a](a.md)')).toEqual(['error references.broken-link']);
  });

  it('cannot exempt a secret', () => {
    expect(lint(`<!-- skillgate-disable secrets.token -->\n${githubToken()}`)).toEqual([
      'warning suppression.unused',
      'error secrets.token',
    ]);
  });

  it('lets an allow entry excuse one finding, and reports an idle entry', () => {
    const allow = `allow: [{ rule: secrets.token, file: ${SKILL_PATH}, reason: Revoked }]`;
    const withTokens = (...seeds) =>
      withConfig(allow, { [SKILL_PATH]: skillText({ body: `Use ${seeds.map(githubToken).join(' ')}` }) });
    expect([withTokens('a'), withTokens('a', 'b'), withTokens()]).toEqual([
      [],
      ['error secrets.token'],
      ['warning suppression.unused'],
    ]);
  });
});
