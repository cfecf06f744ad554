import rule from '../../../src/rules/substitution/variables.js';
import { at, cases, files, skillText } from '../../support/cases.js';

cases(rule, {
  'finds a variable without braces': at(rule.docs.bad, '«$CLAUDE_SKILL_DIR»'),
  'knows where the skill folder is not replaced': files({
    '.claude/commands/a.md': 'Read «${CLAUDE_SKILL_DIR}»/a.md.',
  }),
  'only notes {baseDir} where it is the house style': {
    ...files(
      Object.fromEntries(
        ['a', 'b', 'c'].map((name) => [
          `.claude/skills/${name}/SKILL.md`,
          skillText({ name, body: 'Read «{baseDir}»/a.md.' }),
        ]),
      ),
    ),
    severity: 'info',
  },
});
