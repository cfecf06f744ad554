import rule from '../../../src/rules/mcp/schema.js';
import { at, cases, files, json } from '../../support/cases.js';

cases(rule, {
  'wants a type beside a URL': at(rule.docs.bad, '«"notes"»', { message: '"type" is missing' }),
  'wants the wrapper in a project': files({ '.mcp.json': '{«"notes"»: {"command": "a"}}' }),
  "leaves Visual Studio's file alone": files({ '.mcp.json': json({ servers: {} }) }),
});
