import rule from '../../../src/rules/structure/valid-json.js';
import { at, cases, files } from '../../support/cases.js';

cases(rule, {
  'points at a trailing comma': at(rule.docs.bad, '"release-kit"«,»', { message: 'refuses the whole plugin' }),
  'names a comment': { ...files({ '.claude/settings.json': '«// a»\n{}' }), message: 'no comments' },
  'names a pasted fence': { ...files({ '.mcp.json': '«```json»\n{}\n```' }), message: 'Markdown code fence' },
  'names a no-break space': { ...files({ '.mcp.json': '{"a":«\u00A01»}' }), message: 'ordinary space' },
  'names any other special space': { ...files({ '.mcp.json': '{"a":«\u205F1»}' }), message: 'ordinary space' },
  'names curly quotes': { ...files({ '.mcp.json': '{«“a”»: 1}' }), message: 'straight double quotes' },
});
