import rule from '../../../src/rules/structure/body-size.js';
import { body, cases, whole } from '../../support/cases.js';

cases(rule, {
  'warns over 5,000 words': whole(body('a '.repeat(5001)), 'SKILL.md', { severity: 'warning' }),
  'advises over 500 lines': whole(body('a\n'.repeat(500)), 'SKILL.md', { severity: 'info' }),
  'counts Chinese by characters': whole(body('数'.repeat(10_002)), 'SKILL.md', { message: '5,001 words' }),
  'accepts 500 lines': body('a\n'.repeat(498)),
});
