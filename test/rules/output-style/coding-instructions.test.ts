import rule from '../../../src/rules/output-style/coding-instructions.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'points at the word': at(rule.docs.bad, 'the «code»'),
});
