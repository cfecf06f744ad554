import rule from '../../../src/rules/references/unused-file.js';
import { body, cases, whole } from '../../support/cases.js';

cases(rule, {
  'names the file': whole(rule.docs.bad, 'SKILL.md', { message: 'references/wording.md' }),
  'finds a chain': whole(
    body('See references/a.md.', { 'references/a.md': 'See b.md.', 'references/b.md': '' }),
    'SKILL.md',
    { message: 'only through' },
  ),
});
