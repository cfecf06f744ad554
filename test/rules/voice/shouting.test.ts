import rule from '../../../src/rules/voice/shouting.js';
import { at, body, cases } from '../../support/cases.js';

cases(rule, {
  'points at the first': at(rule.docs.bad, '«ALWAYS» sort', { message: '6 orders' }),
  'accepts reasons': body('NEVER guess, because it misleads.\n'.repeat(9)),
});
