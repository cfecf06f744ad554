import rule from '../../../src/rules/structure/tools.js';
import { cases, fields } from '../../support/cases.js';

cases(rule, {
  'finds an open parenthesis': fields('allowed-tools: Read, «Bash(git»'),
  'suggests a tool': { ...fields('allowed-tools: «bash»'), message: '"Bash"' },
  'only notes a retired tool': { ...fields('allowed-tools: «BashOutput»'), severity: 'info' },
  'finds a contradiction': fields('allowed-tools: Read\ndisallowed-tools: «Read»'),
  'accepts spaces in a rule, and MCP tools': fields(
    'allowed-tools: Bash(git log *) mcp__notes__search WebFetch(domain:example.com)',
  ),
});
