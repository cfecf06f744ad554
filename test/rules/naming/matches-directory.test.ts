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
  'only advises in a folder of translations': {
    ...files({
      'skills/release-notes/SKILL.md': skillText(),
      'docs/ja-JP/skills/release-notes/SKILL.md': skillText(),
      'docs/ja-JP/skills/retired/SKILL.md': skillText({ name: '«other»' }),
    }),
    severity: 'info',
  },
  'fails a translation that is a plugin of its own': {
    ...files({
      'skills/release-notes/SKILL.md': skillText(),
      'docs/ja/.claude-plugin/plugin.json': '{"name": "notes-ja"}',
      'docs/ja/skills/release-notes/SKILL.md': skillText({ name: '«other»' }),
    }),
    severity: 'error',
  },
  'warns in a short folder that translates nothing': {
    ...files({
      'skills/release-notes/SKILL.md': skillText(),
      'docs/go/skills/modules/SKILL.md': skillText({ name: '«other»' }),
    }),
    severity: 'warning',
  },
  'only advises in a template': {
    ...files({ 'template/SKILL.md': skillText({ name: '«template-skill»' }) }),
    severity: 'info',
  },
  'only notes a repository that names its skills freely': {
    ...files(
      Object.fromEntries(
        ['a/one', 'a/two', 'three'].map((folder, n) => [`${folder}/SKILL.md`, skillText({ name: `«guide-${n}»` })]),
      ),
    ),
    severity: 'info',
  },
  'only advises where many names differ': {
    ...files(
      Object.fromEntries(
        [...Array(13).keys()].map((n) => [
          `skills/s${n}/SKILL.md`,
          skillText({ name: n < 6 ? `«guide${n}»` : `s${n}` }),
        ]),
      ),
    ),
    severity: 'info',
  },
  "only advises in a project's own skill": {
    ...files({ '.claude/skills/release-notes/SKILL.md': skillText({ name: '«notes»' }) }),
    severity: 'info',
  },
});
