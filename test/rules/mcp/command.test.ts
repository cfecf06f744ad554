import rule from '../../../src/rules/mcp/command.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'points at the argument': at(rule.docs.bad, '«"${CLAUDE_PLUGIN_ROOT}/index.js"»'),
});
