import rule from '../../../src/rules/naming/shadowed.js';
import { cases, whole } from '../../support/cases.js';

cases(rule, {
  'finds a command under a skill': whole(rule.docs.bad, 'release-notes.md', {
    message: '.claude/skills/release-notes/SKILL.md',
  }),
});
