import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { HELP } from '../src/cli/help.js';
import { skill } from './support/cases.js';
import { brief, cli, folderWith, lintFiles, read } from './support/project.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const configsIn = (page) => read('.', page).match(/(?<=```yaml\n)# \.skillgate\.yml\n[^`]*/g) ?? [];

describe('the docs', () => {
  it.each(PAGES.flatMap((page) => configsIn(page).map((config) => [page, config])))(
    'show a config that loads, in %s (%#)',
    async (_, config) => {
      const { status, stderr } = await cli(folderWith({ ...skill().files, '.skillgate.yml': config, 'team.yml': '' }));
      expect([stderr, status]).toEqual(['', expect.toBeOneOf([0, 1])]);
    },
  );

  it('show policy rules that report what the page says', () => {
    const [config] = configsIn('docs/custom-rules.md');
    const flawed = skill({ body: 'Ask in the #ops-private channel.' }, { 'install.sh': '' }).files;
    const fine = skill({
      fields: 'metadata:\n  owner: docs',
      body: '## Steps\n\nList the merged pull requests.',
    }).files;
    expect(brief(lintFiles({ ...flawed, '.skillgate.yml': config })).sort()).toEqual([
      'error policy.files',
      'error policy.frontmatter',
      'error policy.pattern',
      'error policy.sections',
    ]);
    expect(lintFiles({ ...fine, '.skillgate.yml': config })).toEqual([]);
  });

  it('show presets that combine as the page says', () => {
    const [config] = configsIn('docs/presets.md');
    expect(
      brief(lintFiles({ ...skill({ fields: 'model: opus', body: 'You should go.' }).files, '.skillgate.yml': config })),
    ).toEqual(['error structure.standard-frontmatter-fields', 'warning voice.imperative']);
  });

  it.each(PAGES)('link only to files that exist, in %s', (page) => {
    const targets =
      read('.', page)
        .replace(/^(`{3,})[\s\S]*?^\1$/gm, '')
        .match(/(?<=\]\()(?!https?:|#)[^)#]+/g) ?? [];
    expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
  });

  it('name no option that the CLI lacks', () => {
    const options = PAGES.flatMap(
      (page) => read('.', page).match(/(?<=^(?:skillgate|node dist\/cli\.js) .*)--[\w-]+/gm) ?? [],
    );
    expect(options.length).toBeGreaterThan(0);
    expect(options.filter((option) => !HELP.includes(option))).toEqual([]);
  });
});
