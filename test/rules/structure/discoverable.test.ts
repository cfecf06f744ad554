import rule from '../../../src/rules/structure/discoverable.js';
import { cases, files, plugin, plus, skillText, whole } from '../../support/cases.js';

cases(rule, {
  'fails a category folder for Claude Code': whole(rule.docs.bad, 'SKILL.md', { severity: 'error' }),
  'accepts one for Codex': files({ '.codex/skills/a/release-notes/SKILL.md': skillText() }),
  'accepts one that a manifest lists': plugin({ skills: ['./skills/a/b'] }, { 'skills/a/b/SKILL.md': skillText() }),
  'only advises on a hidden catalogue folder': whole(files({ 'skills/.curated/a/SKILL.md': skillText() }), 'SKILL.md', {
    severity: 'info',
  }),
  'fails one in a plugin': whole(plugin({}, { 'skills/a/b/SKILL.md': skillText() }), 'SKILL.md', { severity: 'error' }),
  'only warns under a marketplace that does not install the folder': whole(
    files({ '.claude-plugin/marketplace.json': '{}', 'skills/a/b/SKILL.md': skillText() }),
    'SKILL.md',
    { severity: 'warning' },
  ),
  'only advises on a catalogue that is sorted into categories': {
    ...files(Object.fromEntries([...'abcde'].map((name) => [`skills/tools/${name}/SKILL.md`, `«»${skillText()}`]))),
    severity: 'info',
  },
  'knows that Codex skips a linked file': whole(
    plus(files({ 'lib/a/SKILL.md': skillText() }), {
      '.codex/skills/a/SKILL.md': { symlink: '../../../lib/a/SKILL.md' },
    }),
    'lib/a/SKILL.md',
    { severity: 'error', message: 'Codex does not find it' },
  ),
  "only notes a product's own skills, deep in its source": whole(
    files({ 'packages/core/src/skills/builtin/a/SKILL.md': skillText() }),
    'SKILL.md',
    { severity: 'info' },
  ),
});
