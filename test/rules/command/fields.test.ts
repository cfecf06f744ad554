import rule from '../../../src/rules/command/fields.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'finds an ignored name': at(rule.docs.bad, 'name: «release»'),
});
