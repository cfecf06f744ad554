import rule from '../../../src/rules/substitution/arguments.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'finds an explanation': at(rule.docs.bad, '«$ARGUMENTS»'),
});
