import { catalog, copies, plugin as pluginPolicy } from '../../../src/rules/policy/index.js';
import { at, cases, files, json, marketplace, skillText, whole, withOptions } from '../../support/cases.js';

cases(pluginPolicy, {
  'applies a schema': at(
    withOptions(marketplace({}), { schema: { properties: { version: { pattern: '^2' } } } }),
    '«"1.0.0"»',
  ),
  'requires files': whole(
    withOptions(marketplace({}, {}, { 'release-kit/LICENSE.txt': '' }), { require: ['README.md', 'LICENSE*'] }),
    'plugin.json',
    {
      message: '"README.md"',
    },
  ),
  "requires the folder's name": withOptions(files({ 'kit/.claude-plugin/plugin.json': '{ "name": «"box"» }' }), {
    matchFolder: true,
  }),
  'requires a manifest for required fields': at(
    withOptions(marketplace({ name: 'bare', source: './bare' }, {}, { 'bare/commands/go.md': '' }), {
      schema: { required: ['version'] },
    }),
    '«"bare"»',
  ),
});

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

const ORIGINAL = {
  'skills/a/SKILL.md': skillText(),
  'skills/a/notes.md': 'One\nTwo\n',
  'skills/b/SKILL.md': skillText(),
};
const COPY = Object.fromEntries(Object.entries(ORIGINAL).map(([path, text]) => [`hosts/x/${path}`, text]));
const { 'hosts/x/skills/b/SKILL.md': _, ...SOME } = COPY;
const copying = (copy, group, more) => ({
  ...withOptions(files({ ...ORIGINAL, ...copy }), {
    groups: [{ original: 'skills', copies: 'hosts/*/skills', ...group }],
  }),
  ...more,
});

cases(copies, {
  'points at the first line that differs': copying(
    { ...COPY, 'hosts/x/skills/a/notes.md': 'One\n«Three»\n' },
    {},
    { fixed: 'One\nTwo\n', unsafe: true },
  ),
  'takes other line ends': copying({ ...COPY, 'hosts/x/skills/a/notes.md': 'One\r\nTwo\r\n' }),
  'finds a file without a copy': whole(copying(SOME), 'skills/b/SKILL.md'),
  'lets a partial copy leave out a folder': copying(SOME, { partial: true }),
  'finds a copy without an original': copying({ ...COPY, 'hosts/x/skills/a/old.md': '«»' }),
  'takes exceptions': copying({ ...COPY, 'hosts/x/skills/a/notes.md': '' }, { except: ['*/notes.md'] }),
  'compares single files': copying({ 'NOTES.md': '«Zero»\n' }, { original: 'skills/a/notes.md', copies: ['NOTES.md'] }),
  'takes a link as a copy': copying({ 'hosts/x/skills': { symlink: '../../skills' } }),
});
