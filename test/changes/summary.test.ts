import { describe, expect, it } from 'vitest';
import { compareFiles } from '../../src/changes/files.js';
import { summariseChange } from '../../src/changes/summary.js';
import { discover } from '../../src/model/discover.js';
import { tokensOf } from '../../src/model/tokens.js';
import { memoryTree } from '../../src/tree/memory.js';
import { plugin, skill, skillText } from '../support/cases.js';

const named = (name, parts, bundled) => skill({ name, ...parts }, bundled).files;
const projectOf = (files) => discover(memoryTree(files));

function summarise(before, after, { inScope = () => true, mentions = [] } = {}) {
  const [base, head] = [before, after].map((files) => projectOf({ ...named('kept', { body: 'Stay.' }), ...files }));
  const problems = mentions.map((identity) => ({ rule: { id: 'references.leftover' }, identity }));
  return summariseChange(base, head, compareFiles(base, head), inScope, problems);
}

const NOTHING = { added: [], removed: [], renamed: [], nowInvocable: [], powers: [], leftovers: [] };
const MANUAL = { fields: 'disable-model-invocation: true' };

describe('the summary of a change', () => {
  it.each([
    [{}, named('a'), { added: ['a'] }],
    [named('a'), {}, { removed: ['a'] }],
    [named('a'), named('b'), { renamed: [{ from: 'a', to: 'b' }] }],
    [named('a'), { 'skills/a/SKILL.md': skillText({ name: 'b' }) }, { renamed: [{ from: 'a', to: 'b' }] }],
    [named('a'), { 'more/a/SKILL.md': skillText({ name: 'a' }) }, { renamed: [{ from: 'skills/a', to: 'more/a' }] }],
    [named('a'), named('a', { body: 'Edited.' }), {}],
    [named('a', MANUAL), named('a'), { nowInvocable: ['a'] }],
    [named('a', MANUAL), named('a', { ...MANUAL, body: 'Edited.' }), {}],
    [
      named('a', { fields: 'allowed-tools: Read' }),
      named('a', { fields: 'allowed-tools: Read Write Write' }),
      { powers: [{ kind: 'tool', file: 'skills/a/SKILL.md', what: 'Write' }] },
    ],
  ])('names what happened to each skill (%#)', (before, after, expected) => {
    expect(summarise(before, after)).toMatchObject({ ...NOTHING, ...expected });
  });

  it('leaves out what is not in scope', () => {
    const summary = summarise(named('a'), named('b', { fields: 'allowed-tools: Read' }), { inScope: () => false });
    expect(summary).toEqual({ ...NOTHING, tokens: { listing: 0, loaded: 0 } });
  });

  it('gives the difference in tokens', () => {
    const long = named('a', { description: 'Word '.repeat(90), body: 'Word '.repeat(90) });
    const [small, large] = [named('a'), long].map((files) => tokensOf(projectOf(files).skills[0]));
    expect(summarise({}, long).tokens).toEqual({ listing: large.listing, loaded: large.loaded });
    expect(summarise(long, {}).tokens).toEqual({ listing: -large.listing, loaded: -large.loaded });
    expect(summarise(named('a'), long).tokens).toEqual({
      listing: large.listing - small.listing,
      loaded: large.loaded - small.loaded,
    });
  });
});

describe('a mention that a change leaves', () => {
  const agent = (name) => plugin({}, { [`agents/${name}.md`]: skillText({ name }) }).files;
  const guide = (path) => named('a', {}, { [path]: 'A guide.' });

  it.each([
    ['an agent, by its file', agent('old'), agent('new'), 'agents/old.md', { from: 'old', to: 'new' }],
    ['a removed file', guide('x.md'), named('a'), 'skills/a/x.md', { from: 'skills/a/x.md' }],
    ['a folder whose file was renamed too', guide('x/y.md'), guide('z/w.md'), 'skills/a/x', { from: 'skills/a/x' }],
    ['a removed plugin', plugin({}).files, {}, 'release-kit', { from: 'release-kit' }],
    [
      'a file of a skill that only changed its name',
      guide('x.md'),
      { 'skills/a/SKILL.md': skillText({ name: 'b' }) },
      'skills/a/x.md',
      { from: 'skills/a/x.md' },
    ],
  ])('is traced for %s', (_, before, after, mention, fate) => {
    expect(summarise(before, after, { mentions: [mention] }).leftovers).toEqual([{ ...fate, mentions: 1 }]);
  });

  it('is listed with the commonest first', () => {
    const { leftovers } = summarise({}, {}, { mentions: ['one', 'two', 'two', 'last'] });
    expect(leftovers.map(({ from }) => from)).toEqual(['two', 'one', 'last']);
  });
});
