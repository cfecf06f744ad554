import rule from '../../../src/rules/naming/duplicate.js';
import { cases, files, json, plus, SKILL_PATH, skill, skillText } from '../../support/cases.js';

cases(rule, {
  'blames the copy': {
    ...files({ [SKILL_PATH]: skillText(), 'skills/copy/SKILL.md': skillText({ name: '«release-notes»' }) }),
    severity: 'error',
  },
  'only advises across plugins': {
    ...files(
      Object.fromEntries(
        ['a', 'b'].flatMap((name) => [
          [`${name}/.claude-plugin/plugin.json`, json({ name })],
          [`${name}/${SKILL_PATH}`, skillText({ name: '«release-notes»' })],
        ]),
      ),
    ),
    severity: 'info',
  },
  'accepts two copies of one plugin': files({
    '.claude-plugin/plugin.json': json({ name: 'a' }),
    [SKILL_PATH]: skillText(),
    'copy/.claude-plugin/plugin.json': json({ name: 'a' }),
    [`copy/${SKILL_PATH}`]: skillText(),
  }),
  'accepts a link': plus(skill(), { '.claude/skills/release-notes': { symlink: '../../skills/release-notes' } }),
});
