import rule from '../../../src/rules/description/overlap.js';
import { cases, DESCRIPTION, files, skillText } from '../../support/cases.js';

cases(rule, {
  'marks the later skill': files({
    'skills/a/SKILL.md': skillText({ name: 'a' }),
    'skills/b/SKILL.md': skillText({ name: 'b', description: `«${DESCRIPTION}»` }),
  }),
  'leaves separate folders alone': files({
    'one/skills/a/SKILL.md': skillText({ name: 'a' }),
    'two/skills/b/SKILL.md': skillText({ name: 'b' }),
  }),
});
