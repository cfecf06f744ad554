import rule from '../../../src/rules/mcp/schema.js';
import { at, cases, files, json, skill } from '../../support/cases.js';

cases(rule, {
  'wants a type beside a URL': at(rule.docs.bad, '«"notes"»', { message: '"type" is missing' }),
  'wants the wrapper in a project': files({ '.mcp.json': '{«"notes"»: {"command": "a"}}' }),
  "leaves another host's plugin alone": files({
    '.codex-plugin/plugin.json': json({ name: 'notes' }),
    '.mcp.json': json({ mcpServers: { notes: { url: 'https://mcp.example.com/' } } }),
    ...skill().files,
  }),
  "leaves Visual Studio's file alone": files({ '.mcp.json': json({ servers: {} }) }),
});
