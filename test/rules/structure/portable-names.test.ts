import rule from '../../../src/rules/structure/portable-names.js';
import { cases, files, plugin } from '../../support/cases.js';

const withFiles = (...paths) =>
  plugin({}, Object.fromEntries(paths.map((path) => [path.replace('!', ''), path.startsWith('!') ? '«»a' : 'a'])));

cases(rule, {
  'finds each kind of name': withFiles('!a:b.md', '!what?.md', '!docs/aux.md', '!docs/NUL', '!docs/a.', '!a\\b.md'),
  'reports a folder once': { ...withFiles('!notes /a.md', 'notes /b.md'), message: '"notes "' },
  'reports a collision once': { ...withFiles('!docs/A.md', 'docs/a.md'), message: 'docs/a.md' },
  'finds a file beside a folder': withFiles('!Notes', 'notes/a.md'),
  'finds two spellings of an accent': withFiles('!e\u0301.md', '\u00E9.md'),
  'accepts folders that merge': withFiles('Docs/a.md', 'docs/b.md'),
  'accepts legal names': withFiles('résumé (draft).md', 'auxiliary.md', 'console/com10.md', '.hidden'),
  "leaves a project's own source alone": files({ '.claude/settings.json': '{}', 'src/aux.c': 'a' }),
});
