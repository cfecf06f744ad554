import rule from '../../../src/rules/structure/encoding.js';
import { agentText, cases, files, SKILL_PATH, skillText } from '../../support/cases.js';

cases(rule, {
  'removes a byte-order mark': {
    ...files({ [SKILL_PATH]: `«»\uFEFF${skillText()}` }),
    severity: 'error',
    fixed: skillText(),
  },
  'only warns when Codex is no target': {
    ...files({ [`.claude/${SKILL_PATH}`]: `«»\uFEFF${skillText()}` }),
    severity: 'warning',
  },
  'accepts CRLF': files({ [SKILL_PATH]: skillText().replaceAll('\n', '\r\n') }),
  'accepts a mark in an agent': files({ '.claude/agents/a.md': `\uFEFF${agentText()}` }),
});
