import rule from '../../../src/rules/command/fields.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'finds an ignored name': at(rule.docs.bad, 'name: «release»'),
  'needs the prompt of a Gemini command to be text': {
    files: { '.gemini/commands/a.toml': 'prompt = «1»\n' },
    severity: 'error',
  },
  'says which commands Codex drops, when it is named': {
    files: { '.claude-plugin/plugin.json': '{}', 'commands/a.md': '---\ndescription: Tags.\n---\nTag «$ARGUMENTS».\n' },
    hosts: ['codex'],
    severity: 'warning',
  },
});
