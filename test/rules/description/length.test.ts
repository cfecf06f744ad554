import rule from '../../../src/rules/description/length.js';
import { cases, DESCRIPTION, described, skill } from '../../support/cases.js';

cases(rule, {
  'fails over 1,024': { ...described(`«${'a'.repeat(1025)}»`), severity: 'error' },
  'counts characters, not bytes': described('数'.repeat(1024)),
  'counts UTF-16 units for Copilot': { ...described(`«${'😀'.repeat(600)}»`), message: 'Copilot drops' },
  'adds when_to_use for Claude Code': {
    ...skill({ description: `«${'a'.repeat(1000)}»`, fields: `when_to_use: ${'b'.repeat(600)}` }),
    message: 'Claude Code cuts',
  },
  'accepts a short Chinese one': described('生成发布说明和变更日志'),
  'counts words on request': { ...described(`«${DESCRIPTION}»`), options: { minWords: 30 }, severity: 'warning' },
});
