import rule from '../../../src/rules/structure/standard-frontmatter-fields.js';
import { agent, at, cases, fields } from '../../support/cases.js';

cases(rule, {
  'renames a misspelt key': {
    ...fields('«allowed_tools»: Read'),
    severity: 'warning',
    fixed: 'allowed-tools: Read',
    unsafe: true,
  },
  'knows the keys of other kinds': at(agent('allowed-tools: Read'), '«allowed-tools»', { message: '"tools"' }),
  'lists unread keys once': {
    ...fields('«version»: 1\nauthor: a'),
    severity: 'info',
    message: '"version" and "author"',
  },
  'refuses them for uploads': { ...fields('«model»: opus'), hosts: ['claude-api'], severity: 'error' },
  "finds Cursor's key in a rule of Claude Code": {
    files: { '.claude/rules/a.md': '---\n«globs»: src/**\n---\n', '.claude/rules/b.md': '---\nglobs: "**/*"\n---\n' },
    fixed: 'paths: src',
    unsafe: true,
  },
});
