import rule from '../../../src/rules/agent/ignored-fields.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'points at the key': at(rule.docs.bad, '«permissionMode»'),
});
