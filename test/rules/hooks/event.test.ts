import rule from '../../../src/rules/hooks/event.js';
import { at, cases, hook, runs } from '../../support/cases.js';

cases(rule, {
  'suggests an event': at(rule.docs.bad, '«"PreToolUze"»', { severity: 'warning', message: '"PreToolUse"' }),
  'fails the wrong case': at(hook('stop', runs('ls')), '«"stop"»', { severity: 'error' }),
  "names Gemini's own event": {
    files: { 'gemini-extension.json': '{}', 'hooks/hooks.json': '{"hooks": {«"PreToolUse"»: []}}' },
    message: 'Did you mean "BeforeTool"',
  },
});
