import rule from '../../../src/rules/plugin/unlisted.js';
import { at, cases, plugin } from '../../support/cases.js';

cases(rule, {
  'reports on the manifest': at(rule.docs.bad, '«"commands"»', { message: 'draft.md' }),
  'knows that a manifest adds to skills/': plugin(
    { skills: ['./skills/a'] },
    { 'skills/a/SKILL.md': '', 'skills/b/SKILL.md': '' },
  ),
});
