import rule from '../../../src/rules/naming/format.js';
import { at, cases, files, SKILL_PATH, skill, skillText } from '../../support/cases.js';

cases(rule, {
  'gives every fault in one message': {
    ...files({ [SKILL_PATH]: skillText({ name: '«My  Notes_--»' }) }),
    message: 'capital letters, spaces, starts or ends with a hyphen, two hyphens in a row and "_"',
    fixed: 'name: release-notes',
    unsafe: true,
  },
  'counts to 64': at(skill({ name: 'n'.repeat(65) }), `«${'n'.repeat(65)}»`, { message: 'Codex and Copilot drop' }),
  'accepts 64': skill({ name: 'n'.repeat(64) }),
  'quotes a number': at(skill({ name: '2048' }), '«2048»', { fixed: 'name: "2048"' }),
  'makes other scripts an error for Copilot': at(skill({ name: '技能' }), '«技能»', { severity: 'error' }),
  'only advises on them elsewhere': {
    ...files({ '.claude/skills/技能/SKILL.md': skillText({ name: '«技能»' }) }),
    severity: 'info',
  },
  'says nothing of hosts that were left out': { ...skill({ name: '技能' }), hosts: ['codex'] },
  "only advises on a name that a project's own skill goes by": {
    ...files({ '.gemini/skills/code_map/SKILL.md': skillText({ name: '«code_map»' }) }),
    severity: 'info',
  },
});
