import rule from '../../../src/rules/references/missing-script.js';
import { at, body, cases, files, plus, SKILL_PATH, skillText } from '../../support/cases.js';

cases(rule, {
  'suggests a script': at(rule.docs.bad, '«npm run tests»', { message: '"test"' }),
  'checks make': files({
    Makefile: 'build:\n\tcc a.c\n',
    '.claude/commands/a.md': 'Run `make build`, then `«make lint»`.',
  }),
  'leaves its mirror and a template alone': plus(body('Run `npm run lint`.'), {
    'package.json': '{}',
    [`.agents/${SKILL_PATH}`]: skillText({ body: 'Run `npm run lint`.' }),
    'templates/web/.claude/commands/a.md': 'Run `npm run lint`.',
  }),
  'leaves a published skill alone': plus(body('Run `npm run lint`.'), { 'package.json': '{}' }),
});
