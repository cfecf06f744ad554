import rule from '../../../src/rules/description/plain-text.js';
import { cases, described, files, skillText } from '../../support/cases.js';

cases(rule, {
  'finds a tag': { ...described('Notes for «<version>» on request'), severity: 'warning' },
  'fails it for uploads': {
    ...described('Notes for «<version>» on request'),
    hosts: ['claude-api'],
    severity: 'error',
  },
  'accepts a comparison': described('Use when a < b and b > c holds'),
  "only notes a tag in a project's own skill": {
    ...files({
      '.claude/skills/release-notes/SKILL.md': skillText({ description: 'Notes for «<version>» on request' }),
    }),
    severity: 'info',
  },
  'only notes a tag in code': { ...described('Explains `«<script setup>»` on request'), severity: 'info' },
});
