import rule from '../../../src/rules/policy/pattern.js';
import { at, body, cases } from '../../support/cases.js';

cases(rule, {
  'points at the match': at(rule.docs.bad, '«TODO»'),
  'can leave code alone': {
    ...body('«TODO» and `TODO`'),
    options: { forbid: [{ pattern: 'todo', ignoreCase: true, proseOnly: true }] },
  },
});
