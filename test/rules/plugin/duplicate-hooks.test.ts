import rule from '../../../src/rules/plugin/duplicate-hooks.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'points at the path': at(rule.docs.bad, '«"./hooks/hooks.json"»'),
});
