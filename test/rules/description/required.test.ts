import rule from '../../../src/rules/description/required.js';
import { at, cases, described, files, SKILL_PATH } from '../../support/cases.js';

cases(rule, {
  'finds none': files({ [SKILL_PATH]: '«---»\nname: a\n---\n' }),
  'quotes a list': at(described('[TODO write it]'), '«description»', { fixed: '"[TODO write it]"' }),
  'names a misspelt key': {
    ...files({ [SKILL_PATH]: '---\nname: a\n«descriptipn»: Text.\n---\n' }),
    message: 'descriptipn',
  },
});
