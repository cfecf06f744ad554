import rule from '../../../src/rules/output-style/fields.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'points at the value': at(rule.docs.bad, '«always»'),
});
