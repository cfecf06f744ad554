import rule from '../../../src/rules/naming/required.js';
import { cases, files, SKILL_PATH, skillText } from '../../support/cases.js';

const NAMELESS = { 'agent/skills/release-notes/SKILL.md': '«---»\ndescription: Drafts release notes.\n---\nGo.\n' };

cases(rule, {
  'adds the folder name': {
    ...files({ [SKILL_PATH]: '«---»\ndescription: Text.\n---\n' }),
    message: 'drop the skill',
    fixed: '---\nname: release-notes\ndescription',
  },
  'fills an empty name': {
    ...files({ [SKILL_PATH]: '---\n«name»: # later\ndescription: Text.\n---\n' }),
    fixed: 'name: release-notes # later',
  },
  'names a misspelt key': {
    ...files({ [SKILL_PATH]: '---\n«nmae»: a\ndescription: Text.\n---\n' }),
    fixed: 'name: a',
    unsafe: true,
  },
  'stays out of unreadable frontmatter': files({ [SKILL_PATH]: '---\ndescription: [a\n  - b: c\n' }),
  'stays out when another value swallowed the key': files({
    [SKILL_PATH]: '---\ndescription: Text.\n  name: a\n---\n',
  }),
  "only advises on the installer's copy": {
    ...files({ ...NAMELESS, '.agents/skills/release-notes/SKILL.md': skillText() }),
    severity: 'info',
  },
  'fails the same file when it copies nothing': { ...files(NAMELESS), severity: 'error' },
  "only warns when the project's host needs no name": {
    files: { '.claude/skills/a/SKILL.md': '«---»\ndescription: Drafts notes.\n---\n\nGo.\n' },
    severity: 'warning',
  },
});
