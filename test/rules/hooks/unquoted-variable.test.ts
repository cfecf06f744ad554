import rule from '../../../src/rules/hooks/unquoted-variable.js';
import { at, cases, hook } from '../../support/cases.js';

cases(rule, {
  'points at the command': at(rule.docs.bad, '«"ls ${CLAUDE_PLUGIN_ROOT}"»'),
  'accepts an assignment and a command without a shell': hook('Stop', {
    hooks: [{ command: 'A=${CLAUDE_PLUGIN_ROOT} ls' }, { command: '${CLAUDE_PLUGIN_ROOT}/a', args: [] }],
  }),
});
