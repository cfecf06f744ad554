import rule from '../../../src/rules/hooks/schema.js';
import { at, cases, fields, hook, plugin, runs } from '../../support/cases.js';

cases(rule, {
  'knows the cost under PreToolUse': at(hook('PreToolUse', runs('ls', { timeout: '5' })), '«"5"»', {
    message: 'refuses the whole plugin',
  }),
  'knows it under PostToolUse': at(hook('PostToolUse', runs('ls', { timeout: '5' })), '«"5"»', {
    message: 'drops this hook',
  }),
  'wants the wrapper': plugin({}, { 'hooks/hooks.json': '{«"Stop"»: []}' }),
  'reads frontmatter': fields('hooks:\n  Stop:\n    - hooks:\n        - type: «script»'),
});
