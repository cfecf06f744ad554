import { describe, expect, it } from 'vitest';
import { findLoosened } from '../../src/changes/loosened.js';
import { memoryTree } from '../../src/tree/memory.js';
import { configIn } from '../support/engine.js';

const gateOf = (text, entries, path = '.skillgate.yml') => ({
  config: configIn(memoryTree({ [path]: text })),
  baseline: entries && { entries },
});
const OVERRIDE = 'overrides: [{ files: [a, b], rules: { naming.vague: off } }]';
const allow = (...pins) => `allow: [${pins.map((pin) => `{ rule: secrets.token, file: a.md, ${pin} }`)}]`;

describe('a change to the config', () => {
  it.each([
    ['', 'rules: { naming.format: off, secrets.token: off }', ['naming.format and secrets.token: lowered to off']],
    ['', 'rules: { naming.format: info }', ['naming.format: lowered to info']],
    ['', 'rules: { description.length: { maxCharacters: 9 } }', ['description.length: given other options']],
    ['rules: { naming.format: info }', '', []],
    ['rules: { naming.format: off }', 'rules: { naming.format: off }', []],
    ['ignore: [a]', 'ignore: [a, b]', ['now ignores b']],
    ['ignore: [a, b, "!a/c"]', 'ignore: [a]', ['no longer has the exception !a/c']],
    ['', OVERRIDE, ['new override for a and b: {"naming.vague":"off"}']],
    [OVERRIDE, '', ['removed override for a and b: {"naming.vague":"off"}']],
    [OVERRIDE, OVERRIDE, []],
    [allow('reason: Old'), allow('reason: Reworded'), []],
    [allow('reason: Old'), allow('reason: Old', 'reason: New'), ['now allows secrets.token in a.md (New)']],
    [allow('reason: Old, contains: x'), allow('reason: Old'), ['now allows secrets.token in a.md (Old)']],
    ['known: { tools: [A] }', 'known: { tools: [A], models: [m] }', ['now accepts the name m']],
    ['', 'hosts: [codex, gemini]', ['hosts are now only codex and gemini']],
    ['hosts: [codex, gemini]', 'hosts: [codex]', ['hosts are now only codex']],
    ['hosts: [codex]', 'hosts: [codex, gemini]', []],
    ['hosts: [codex]', '', []],
  ])('from %j to %j loosens %j', (before, after, expected) => {
    expect(findLoosened(gateOf(before), gateOf(after))).toEqual(expected);
  });

  it('turns off the rules of a preset that it drops', () => {
    expect(findLoosened(gateOf('extends: autovault'), gateOf(''))).toContainEqual(
      expect.stringMatching(/autovault\..*: lowered to off$/),
    );
  });

  it('ignores other files when it moves', () => {
    const moved = gateOf('ignore: [a]', undefined, 'sub/.skillgate.yml');
    expect(findLoosened(gateOf('ignore: [a]'), moved)).toEqual(['now ignores sub/a']);
  });
});

describe('a change to the baseline', () => {
  const entry = (more) => ({ rule: 'team.a', file: 'a.md', fingerprint: '1', severity: 'warning', ...more });

  it('is counted by rule', () => {
    const others = [{ file: 'b.md' }, { fingerprint: '2', rule: 'team.b' }, { severity: 'error' }].map(entry);
    expect(
      findLoosened(gateOf('', [entry(), entry()]), gateOf('', [entry({ message: 'Reworded' }), ...others])),
    ).toEqual(['2 new baseline entries for team.a', '1 new baseline entry for team.b']);
    expect(findLoosened(gateOf(''), gateOf('', [entry()]))).toHaveLength(1);
  });
});
