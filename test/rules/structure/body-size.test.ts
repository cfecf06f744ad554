import rule from '../../../src/rules/structure/body-size.js';
import { body, cases, whole } from '../../support/cases.js';

cases(rule, {
  'warns over a limit that is set': whole(body('a '.repeat(5001)), 'SKILL.md', {
    severity: 'warning',
    options: { maxWords: 5000 },
  }),
  'advises over 500 lines': whole(body('a\n'.repeat(500)), 'SKILL.md', { severity: 'info' }),
  'counts Chinese by characters': whole(body('数'.repeat(10_002)), 'SKILL.md', { message: '5,001 words' }),
  'accepts 500 lines': body('a\n'.repeat(498)),
});
