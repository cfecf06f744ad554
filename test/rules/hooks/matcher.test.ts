import rule from '../../../src/rules/hooks/matcher.js';
import { at, cases, hook } from '../../support/cases.js';

cases(rule, {
  'finds a permission rule': at(rule.docs.bad, '«"Bash(git *)"»'),
  'finds a bare MCP server': at(hook('PreToolUse', { matcher: 'mcp__notes', hooks: [] }), '«"mcp__notes"»', {
    message: 'mcp__notes__.*',
  }),
  'accepts lists and patterns': hook('PreToolUse', { matcher: 'Edit|Write|MultiEdit', hooks: [] }),
  "knows that Gemini compares a session's matcher whole": {
    files: { '.gemini/settings.json': '{"hooks": {"SessionStart": [{"matcher": «"startup|clear"», "hooks": []}]}}' },
    severity: 'warning',
  },
});
