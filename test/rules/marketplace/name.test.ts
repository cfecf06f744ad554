import rule from '../../../src/rules/marketplace/name.js';
import { at, cases, marketplace } from '../../support/cases.js';

cases(rule, {
  'refuses a reserved name': at(rule.docs.bad, '«"agent-skills"»'),
  'lets its owner use it': marketplace({}, { name: 'agent-skills', owner: { name: 'Anthropic' } }),
});
