import rule from '../../../src/rules/agent/fields.js';
import { agent, at, cases } from '../../support/cases.js';

cases(rule, {
  'checks a number': at(rule.docs.bad, '«many»', { severity: 'warning' }),
  'suggests a model': at(agent('model: sonet'), '«sonet»', { message: '"sonnet"' }),
  'says that OpenCode stops': {
    files: { '.opencode/agents/a.md': '---\ncolor: «blue»\n---\n' },
    severity: 'error',
    message: 'OpenCode stops',
  },
  'knows that a misspelt limit is no limit in OpenCode': {
    files: { '.opencode/agents/a.md': '---\n«permissions»: {edit: deny}\nreasoningEffort: high\n---\n' },
    severity: 'warning',
  },
  'reads TOML': {
    files: { '.codex/agents/a.toml': 'name = "a"\nsandbox_mode = «"safe"»\n' },
    message: 'Codex drops the agent',
  },
});
