import { describe, expect, it } from 'vitest';
import { UsageError } from '../../src/base/errors.js';
import { LIMITS } from '../../src/base/limits.js';
import { isIgnored, levelOf, settingsOf } from '../../src/config/config.js';
import { findConfig, loadConfig, readOwnFile } from '../../src/config/load.js';
import { memoryTree } from '../../src/tree/memory.js';
import { configIn, ruleWith } from '../support/engine.js';

const NAME = '.skillgate.yml';
const load = (text, others, request) => configIn(memoryTree({ [NAME]: text, ...others }), request);

function errorOf(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(UsageError);
    return error.message;
  }
  return 'no error';
}

describe('the config file', () => {
  const tree = memoryTree({
    [NAME]: '',
    'a/.skillgate.json': '{}',
    'a/b/c.md': '',
    'd/.skillgate.yaml': '',
    e: { symlink: 'd' },
  });

  it.each([
    [[], NAME],
    [['a'], 'a/.skillgate.json'],
    [['a/b/c.md'], 'a/.skillgate.json'],
    [['d'], 'd/.skillgate.yaml'],
    [['a/b', 'd'], NAME],
    [['e'], NAME],
  ])('for %j is %s', (named, path) => expect(findConfig(tree, named)).toEqual({ tree, path }));

  it('may be absent', () => expect(findConfig(memoryTree({ 'a.md': '' }), [''])).toBeUndefined());

  it('is refused when there are two', () => {
    const two = memoryTree({ [`a/${NAME}`]: '', 'a/.skillgate.json': '{}' });
    expect(errorOf(() => findConfig(two, ['a']))).toBe('Both a/.skillgate.yml and .skillgate.json exist. Keep one.');
  });

  it('is read with the care of a linted file', () => {
    const files = memoryTree({ out: { symlink: '../x' }, 'four.yml': '1234' });
    const locked = {
      ...files,
      read() {
        throw new Error('EACCES');
      },
    };
    const read = (path, most, from = files) => errorOf(() => readOwnFile({ tree: from, path }, most));
    expect([read('out'), read('gone'), read('four.yml', 3), read('four.yml', 4), read('four.yml', 4, locked)]).toEqual([
      'out is outside the repository.',
      'gone is not a file that exists.',
      'four.yml is too large.',
      'no error',
      'Cannot read four.yml: EACCES.',
    ]);
  });
});

describe('a mistake in the config', () => {
  const LISTS = '"skillgate rules" lists them, and a custom rule needs --rules.';
  const quotes = (word) => `This is not valid YAML: text that starts with * needs quotes, as in "${word}".`;

  it.each([
    ['rulez: {}', '1:1: "rulez" is not a known key. Did you mean "rules"?'],
    ['hosts: codex', 'Write a list, such as [claude-code, codex].'],
    ['rules:\n  *: off', quotes('*')],
    ['rules: { voice.*: off, *: info }', quotes('*')],
    ['ignore:\n  - **/drafts # old', quotes('**/drafts')],
    ['ignore: [*.md]', quotes('*.md')],
    ['ignore: *drafts', quotes('*drafts')],
    ['a: &b 1\nc: [*b, "d, *e", \'f, *g\' # h: *i', 'is not closed'],
    ['a: &one 1\nb: ["c, *d", \'e, *f\', *one]] # g: *h', 'does not fit the structure'],
    ['rules: {}\nrules: {}', '2:1: This is not valid YAML: this key is given twice.'],
    [`# ${'a'.repeat(LIMITS.frontmatterBytes)}`, '1:1: The file has over 256 kB of YAML.'],
    ['rules:\n  naming.fromat: off', '2:3: No rule is named "naming.fromat". Did you mean "naming.format"?'],
    ['rules: { nameing.*: off }', 'Did you mean "naming.*"?'],
    ['rules: { style.imperative: off }', 'Did you mean "voice.imperative"?'],
    ['rules: { autovault.unheard-of: off }', 'It may need the preset "autovault".'],
    ['rules: { strict.unheard-of: off }', LISTS],
    ['rules: { unheard-of.*: off }', LISTS],
    [
      'rules: { voice.*: { severity: info, max: 1 } }',
      '"voice.*" stands for several rules, so it takes a level but no options.',
    ],
    ['rules: { description.length: { maxCharacter: 9 } }', 'Did you mean "maxCharacters"?'],
    ['rules: { description.length: { maxCharacters: -1 } }', 'maxCharacters'],
    ['rules: { voice.shouting: { max: -1 } }', 'max'],
    ['rules: { voice.hedging: { phrases: [1] } }', 'phrases'],
    ['rules: { voice.hedging: { phrases: one } }', 'phrases'],
    ['rules: { security.exfiltration: { everywhere: 1 } }', 'everywhere'],
    ['rules: { policy.pattern: { forbid: [{ pattern: "(" }] } }', 'The options of policy.pattern cannot be used: '],
    ['overrides:\n  - { files: a, rules: {} }\n  - { files: b, rules: { a.b: off } }', '3:26: No rule is named "a.b"'],
    ['allow:\n  - { rule: voice.*, file: a, reason: b }', '2:13: No rule is named "voice.*"'],
    ['extends: [strict, strct]', '1:19: No preset is named "strct". Did you mean "strict"?'],
    ['extends: unheard-of', 'Choose from recommended, '],
    ['extends: team.mjs', 'A config can extend only YAML or JSON files. JavaScript rules load through --rules.'],
    ['extends: ./team', 'A config can extend only YAML or JSON files.'],
    ['extends: ./team.yml.txt', 'A config can extend only YAML or JSON files.'],
    ['extends: gone.yaml', '"gone.yaml" is not a file in this repository.'],
    ['extends: ./.skillgate.yml', '"./.skillgate.yml" extends this file again.'],
  ])('is named (%#)', (text, message) => expect(errorOf(() => load(text))).toContain(message));

  it('is placed in the file that has it', () => {
    expect(errorOf(() => load('extends: team.yml', { 'team.yml': `\nextends: ./${NAME}` }))).toBe(
      `team.yml:2:10: "./${NAME}" extends this file again.`,
    );
    expect(errorOf(() => load('extends: team.json', { 'team.json': '{"ignore": [*]}' }))).toMatch(
      /^team.json:1:\d+: This is not valid JSON: (?!text)/,
    );
  });

  it('is found in files that extend others without end', () => {
    const extending = (count) => errorOf(() => load(`extends: [${Array(count).fill('a.yml')}]`, { 'a.yml': '' }));
    expect([extending(50), extending(51)]).toEqual(['no error', expect.stringContaining('"a.yml"')]);
  });

  it('on the command line is named too', () => {
    expect(errorOf(() => load('', {}, { hosts: ['codx'] }))).toBe('No host is named "codx". Did you mean "codex"?');
    expect(errorOf(() => load('', {}, { presets: ['unheard-of'] }))).toMatch(
      /^No preset .* Choose from .*, .* or \S+\.$/,
    );
  });
});

describe('the setting of a rule', () => {
  const on = ruleWith({ id: 'team.on', options: { most: 1, words: ['a'], strict: false } });
  const off = ruleWith({ id: 'team.off', off: true });
  const settingOf = (rule, ...layers) => {
    const names = layers.map((_, index) => `${index}.yml`);
    const files = Object.fromEntries(layers.map((rules, index) => [names[index], `rules: { ${rules} }`]));
    return settingsOf(load(`extends: [${names}]`, files, { customRules: [rule] }), rule)();
  };
  const level = (rule, ...layers) => levelOf(rule, settingOf(rule, ...layers));

  it.each([
    [on, [''], 'warning'],
    [on, ['"*": info'], 'info'],
    [on, ['team.*: { severity: error }, "*": info'], 'error'],
    [on, ['team.on: info, team.*: off'], 'info'],
    [on, ['team.on: info', '"*": error'], 'error'],
    [on, ['team.on: off', 'team.*: info'], 'info'],
    [on, ['team.on: error', 'team.on: on'], 'warning'],
    [on, ['team.on: error', 'team.on: { most: 2 }'], 'error'],
    [on, ['team.on: error', 'team.on: off', 'team.on: { most: 2 }'], 'warning'],
    [on, ['voice.*: off'], 'warning'],
    [off, [''], 'off'],
    [off, ['"*": error'], 'off'],
    [off, ['team.*: on'], 'off'],
    [off, ['team.off: on'], 'warning'],
    [off, ['team.off: on', 'team.*: error'], 'error'],
  ])('is the last one given (%#)', (rule, layers, expected) => expect(level(rule, ...layers)).toBe(expected));

  it('takes options key by key, and names the last file that changed it', () => {
    expect(settingOf(on, 'team.on: { most: 0, strict: true }', 'team.on: { words: [b] }', '')).toEqual({
      enabled: true,
      options: { most: 0, words: ['b'], strict: true },
      source: '1.yml',
    });
    expect(settingOf(off)).toEqual({ enabled: false, options: {}, source: 'recommended' });
  });

  it('joins options as the rule says, and only when some are given', () => {
    const adding = { ...on, combine: (earlier, later) => ({ words: [...earlier.words, ...later.words] }) };
    expect(settingOf(adding, 'team.on: { words: [b] }', 'team.on: info').options).toEqual({ words: ['a', 'b'] });
  });

  it('comes from what the file extends, then from --preset, then from the file', () => {
    const { layers } = load(
      'extends: [strict, a/team.yml]',
      { 'a/team.yml': 'extends: ../b.yml', 'b.yml': '' },
      { presets: ['spec'] },
    );
    expect(layers.map(({ source }) => source)).toEqual(['strict', 'b.yml', 'a/team.yml', 'spec', NAME]);
  });

  it("is on for a preset's own rules", () => {
    const config = load('extends: autovault');
    const own = config.rules.filter(({ id }) => id.startsWith('autovault.'));
    expect(new Set(own.map((rule) => settingsOf(config, rule)().source))).toEqual(new Set(['autovault']));
    expect(own.filter((rule) => !settingsOf(config, rule)().enabled)).toEqual([]);
    expect(config.known.fields).toContain('requires-secrets');
  });
});

describe('the other keys', () => {
  it('are empty without a config', () => {
    const { rules: _rules, ...config } = loadConfig(memoryTree({}), {});
    const known = { tools: [], events: [], models: [], fields: [] };
    expect(config).toEqual({ folder: '', sources: new Map(), layers: [], ignore: [], known, allow: [] });
  });

  it('add up over files, but the last hosts win', () => {
    const team = { 'team.yml': 'hosts: [gemini]\nknown: { tools: [A] }\nignore: [a]' };
    const config = load('extends: team.yml\nknown: { tools: [B], models: [m] }\nignore: [b]', team, {
      presets: ['spec'],
    });
    expect(config).toMatchObject({ hosts: ['gemini'], known: { tools: ['A', 'B'], models: ['m'], fields: [] } });
    expect(['a/x', 'b/x', 'c/x'].map((path) => isIgnored(config, path))).toEqual([true, true, false]);
    expect([...config.sources.keys()]).toEqual(['team.yml', NAME]);
    expect(load('extends: team.yml\nhosts: [codex]', team).hosts).toEqual(['codex']);
    expect(load('hosts: [codex]', {}, { hosts: ['gemini', 'gemini'] }).hosts).toEqual(['gemini']);
  });

  const PATHS = 'ignore: [drafts, "**/old"]\nallow: [{ rule: naming.vague, file: ./a.md, reason: Fine }]';

  it("count paths from the main file's folder", () => {
    const config = configIn(memoryTree({ [`sub/${NAME}`]: 'extends: ../team.yml', 'team.yml': PATHS }));
    expect(['sub/drafts/a', 'drafts/a', 'other/old'].map((path) => isIgnored(config, path))).toEqual([
      true,
      false,
      false,
    ]);
    expect(config.allow).toMatchObject([
      { file: 'sub/a.md', origin: { path: 'team.yml', span: { start: 43, end: 55 } } },
    ]);
  });

  it('count them from the root when the file is elsewhere', () => {
    const file = { tree: memoryTree({ 'home/team.yml': PATHS }), path: 'home/team.yml' };
    const config = loadConfig(memoryTree({}), { file });
    expect(config).toMatchObject({ layers: [{ source: 'team.yml' }], allow: [{ file: 'a.md', origin: undefined }] });
    expect(isIgnored(config, 'drafts/a')).toBe(true);
  });
});
