import { describe, expect, it } from 'vitest';
import { loadCustomRules } from '../../src/config/modules.js';
import { ruleWith } from '../support/engine.js';

const rule = ruleWith({ skill() {} });
const load = (...given) => loadCustomRules(given, process.cwd());

describe('custom rules', () => {
  it('are given as objects, lists or modules', async () => {
    const rules = await load(rule, [{ ...rule, id: 'my-team2.a-1' }], 'test/data/release-0.1.0/probe.mjs');
    expect(rules.map(({ id, module }) => [id, module])).toEqual([
      ['team.check', undefined],
      ['my-team2.a-1', undefined],
      ['team.probe', 'test/data/release-0.1.0/probe.mjs'],
    ]);
  });

  it.each([
    [[], 'its default export must be a rule or a list of rules'],
    ...['check', 'Team.check', 'team.check!', '1a.b', ['team.check']].map((id) => [
      { ...rule, id },
      'a rule needs an id such as "team.owner"',
    ]),
    [{ ...rule, id: 'naming.format' }, 'the id naming.format is already taken'],
    [[rule, rule], 'the id team.check is already taken'],
    [{ ...rule, severity: 'warn' }, 'team.check needs a severity of error, warning or info'],
    [{ ...rule, docs: undefined }, 'team.check needs docs.summary'],
    [{ ...rule, docs: {} }, 'team.check needs docs.summary'],
    [{ ...rule, skill: true }, 'team.check needs one of the methods skill, component, file'],
  ])('are refused with the reason (%#)', async (given, reason) => {
    await expect(load(given)).rejects.toThrow(`Cannot load a custom rule: ${reason}`);
  });

  it('name the module that cannot be loaded', async () => {
    await expect(load('gone.mjs')).rejects.toThrow('Cannot load the rule module gone.mjs: ');
  });
});
