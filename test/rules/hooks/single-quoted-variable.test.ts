import rule from '../../../src/rules/hooks/single-quoted-variable.js';
import { at, cases, hook, runs } from '../../support/cases.js';

cases(rule, {
  'points at the command': at(rule.docs.bad, `«"ls '\${CLAUDE_PLUGIN_ROOT}'"»`),
  'accepts the script of an inner shell': hook('Stop', runs(`sh -c 'ls "\${CLAUDE_PLUGIN_ROOT}"'`)),
});
