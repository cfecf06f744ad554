import rule from '../../../src/rules/policy/sections.js';
import { body, cases, whole } from '../../support/cases.js';

cases(rule, {
  'finds none': whole(rule.docs.bad, 'SKILL.md'),
  'finds a thin one': {
    ...body('«## Steps»\n\nGo.\n\n## Other\n\nMany more words here.'),
    options: { require: [{ heading: 'steps', minWords: 2, whenThin: 'info' }] },
    severity: 'info',
  },
  'finds an unclosed tag': { ...body('«<goal>»\nGo.'), options: { require: [{ tag: 'goal' }] } },
});
