import rule from '../../../src/rules/naming/matches-directory.js';
import { cases, files, SKILL_PATH, skillText } from '../../support/cases.js';

cases(rule, {
  'offers the folder name': {
    ...files({ [SKILL_PATH]: skillText({ name: '«notes»' }) }),
    fixed: 'name: release-notes',
    unsafe: true,
  },
  'compares after NFKC': files({ 'skills/cafe\u0301/SKILL.md': skillText({ name: 'caf\u00e9' }) }),
  'exempts the root': files({ 'SKILL.md': skillText() }),
  'leaves a title-case name to naming.format': files({ [SKILL_PATH]: skillText({ name: 'Release Notes' }) }),
  'only warns in a template': {
    ...files({ 'template/SKILL.md': skillText({ name: '«template-skill»' }) }),
    severity: 'warning',
  },
});
