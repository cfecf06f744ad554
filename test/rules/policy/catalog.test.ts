import { catalog } from '../../../src/rules/policy/index.js';
import { cases, json, marketplace, skillText, whole, withOptions } from '../../support/cases.js';

const skillIn = (folder, name) => ({ [`${folder}/skills/${name}/SKILL.md`]: skillText({ name }) });
const listing = (entry, pages, more) => ({
  ...withOptions(
    marketplace(
      {},
      {},
      { ...skillIn('release-kit', 'tag'), ...skillIn('more', 'audit'), ...skillIn('.claude', 'own'), ...pages },
    ),
    {
      catalogs: [entry],
    },
  ),
  ...more,
});

cases(catalog, {
  'finds what is absent, by whole words': listing(
    { file: 'README.md' },
    { 'README.md': '«»tag-version, audit' },
    { message: '"tag"' },
  ),
  'reads any format': listing(
    { file: 'index.json', kinds: ['plugin', 'skill'] },
    { 'index.json': json(['release-kit', 'tag', 'audit']) },
  ),
  "keeps a plugin's README to the plugin": listing({ file: '*/README.md' }, { 'release-kit/README.md': 'tag' }),
  'takes globs for what to list': listing(
    { file: 'README.md', of: '.claude' },
    { 'README.md': '«»tag' },
    { message: '"own"' },
  ),
  'reports a catalogue that is not there': whole(listing({ file: 'INDEX.md', of: 'more' }, {}), 'audit/SKILL.md'),
});
