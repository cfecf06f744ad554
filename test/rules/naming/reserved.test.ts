import rule from '../../../src/rules/naming/reserved.js';
import { at, cases, files, skill, skillText } from '../../support/cases.js';

cases(rule, {
  'warns of a built-in command': at(skill({ name: 'status' }), '«status»', { severity: 'warning' }),
  'accepts "claude" by default': skill({ name: 'claude-tools' }),
  'refuses it for uploads': at(skill({ name: 'claude-tools' }), '«claude-tools»', {
    hosts: ['claude-api'],
    severity: 'error',
  }),
  'leaves a skill that Claude Code never reads': files({
    '.gemini/skills/status/SKILL.md': skillText({ name: 'status' }),
  }),
});
