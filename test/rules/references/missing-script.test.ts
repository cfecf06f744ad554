import rule from '../../../src/rules/references/missing-script.js';
import { at, body, cases, files, plus } from '../../support/cases.js';

cases(rule, {
  'suggests a script': at(rule.docs.bad, '«npm run tests»', { message: '"test"' }),
  'checks make': files({
    Makefile: 'build:\n\tcc a.c\n',
    '.claude/commands/a.md': 'Run `make build`, then `«make lint»`.',
  }),
  'leaves a published skill alone': plus(body('Run `npm run lint`.'), { 'package.json': '{}' }),
});
