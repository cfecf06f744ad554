import rule from '../../../src/rules/codex/openai-yaml.js';
import { at, cases, skill } from '../../support/cases.js';

cases(rule, {
  'fails a quoted flag': at(rule.docs.bad, '«"false"»', { severity: 'error' }),
  'knows that Codex ignores the flag': skill(
    { fields: '«disable-model-invocation»: true' },
    { 'agents/openai.yaml': 'interface:\n  display_name: A\n' },
  ),
});
