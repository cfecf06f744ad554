import rule from '../../../src/rules/security/side-effects.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'points at the name': at(rule.docs.bad, '«publish-release»'),
});
