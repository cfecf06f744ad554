import rule from '../../../src/rules/agent/fields.js';
import { agent, at, cases } from '../../support/cases.js';

cases(rule, {
  'checks a number': at(rule.docs.bad, '«many»', { severity: 'warning' }),
  'suggests a model': at(agent('model: sonet'), '«sonet»', { message: '"sonnet"' }),
});
