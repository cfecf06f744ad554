import { copies } from '../../../src/rules/policy/index.js';
import { cases, files, skillText, whole, withOptions } from '../../support/cases.js';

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
