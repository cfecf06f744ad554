import rule from '../../../src/rules/settings/schema.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'points at the value': at(rule.docs.bad, '«"true"»'),
});
