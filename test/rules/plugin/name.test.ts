import rule from '../../../src/rules/plugin/name.js';
import { at, cases, plugin } from '../../support/cases.js';

cases(rule, {
  'refuses a space': at(rule.docs.bad, '«"release kit"»', { severity: 'error' }),
  'warns of a reserved start': at(plugin({ name: 'claude-kit' }), '«"claude-kit"»', { severity: 'warning' }),
});
