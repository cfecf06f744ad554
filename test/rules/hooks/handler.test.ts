import rule from '../../../src/rules/hooks/handler.js';
import { at, cases, hook } from '../../support/cases.js';

cases(rule, {
  'finds "if" on another event': at(rule.docs.bad, '«"Bash(git *)"»'),
  'finds a prompt where none runs': at(hook('PreCompact', { hooks: [{ type: 'prompt' }] }), '«"prompt"»'),
  'knows that Codex drops args': {
    files: {
      '.codex/hooks.json': '{"hooks": {"Stop": [{"hooks": [{"type": "command", "command": "ls", «"args"»: ["-l"]}]}]}}',
    },
    message: 'without its arguments',
  },
});
