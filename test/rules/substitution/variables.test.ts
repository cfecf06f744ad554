import rule from '../../../src/rules/substitution/variables.js';
import { at, cases, files } from '../../support/cases.js';

cases(rule, {
  'finds a variable without braces': at(rule.docs.bad, '«$CLAUDE_SKILL_DIR»'),
  'knows where the skill folder is not replaced': files({
    '.claude/commands/a.md': 'Read «${CLAUDE_SKILL_DIR}»/a.md.',
  }),
});
