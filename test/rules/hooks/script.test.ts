import rule from '../../../src/rules/hooks/script.js';
import { at, cases, hook, runs } from '../../support/cases.js';

cases(rule, {
  'finds a relative path': at(rule.docs.bad, '«"sh ./scripts/greet.sh"»', { severity: 'error' }),
  'reads args': at(hook('Stop', runs('node', { args: ['${CLAUDE_PLUGIN_ROOT}/a.js'] })), '«"node"»'),
  'reads words, not strings': hook('Stop', runs('echo "./scripts/greet.sh" > "${CLAUDE_PLUGIN_ROOT}/new.log"'), {
    'scripts/greet.sh': '',
  }),
});
