import rule from '../../../src/rules/mcp/credentials.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'points at the value': at(rule.docs.bad, '«"correct-horse"»'),
});
