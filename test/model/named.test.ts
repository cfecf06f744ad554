import { describe, expect, it } from 'vitest';
import { loadConfig } from '../../src/config/load.js';
import { discover } from '../../src/model/discover.js';
import { lintProject } from '../../src/run/lint-project.js';
import { memoryTree } from '../../src/tree/memory.js';
import { skillText } from '../support/cases.js';

const other = (index) =>
  skillText({ name: `s${index}`, description: `Sorts topic${index} by size${index}. Use when asked.` });
const FILES = {
  'skills/a/SKILL.md': skillText({ name: 'a', fields: 'disable-model-invocation: true' }),
  'skills/b/SKILL.md': skillText({ name: 'b', description: `Use when asked. ${'Word '.repeat(1700)}` }),
  'skills/c/SKILL.md': skillText({ name: 'notes' }),
  'skills/d/SKILL.md': skillText({
    name: '"n\\x6Ftes"',
    description: 'Closes stale issues. Use when the inbox is full.',
  }),
  'skills/e/SKILL.md': skillText({ name: 'e' }),
  ...Object.fromEntries([1, 2, 3].map((index) => [`skills/s${index}/SKILL.md`, other(index)])),
};

function lint(named) {
  const tree = memoryTree(FILES);
  const config = loadConfig(tree, {});
  const project = discover(tree, { named });
  const { problems } = lintProject({ project, named, neighbours: [], today: '2026-06-01' }, { config }, config.rules);
  return { project, found: problems.map(({ rule, file, message }) => `${file.path} ${rule.id} ${message}`) };
}

describe('one named skill', () => {
  it.each([
    ['b', 'description.listing-budget'],
    ['c', 'naming.duplicate'],
    ['d', 'naming.duplicate'],
    ['e', 'description.overlap'],
  ])('gets the findings that a full run gives it: %s', (name, rule) => {
    const { found } = lint([`skills/${name}`]);
    expect(found).toEqual(lint(['']).found.filter((line) => line.startsWith(`skills/${name}/`)));
    expect(found.join()).toContain(rule);
  });

  it('leaves the skills that have no bearing on it unparsed', () => {
    const read = lint(['skills/s2']).project.files.read();
    expect(read.map(({ path }) => path)).not.toContain('skills/e/SKILL.md');
  });
});
