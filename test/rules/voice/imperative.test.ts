import rule from '../../../src/rules/voice/imperative.js';
import { body, cases } from '../../support/cases.js';

cases(rule, {
  'starts with the verb': {
    ...body('«You should» list them. If so, «you might want to» sort them.'),
    fixed: 'List them. If so, sort them.',
    unsafe: true,
  },
  'keeps a negation': { ...body('«You should» not guess.'), fixed: 'Do not guess.', unsafe: true },
  'leaves code, quotations, results and examples alone': body(
    '`You should go` and "Now, you should go".\n\n> You should go.\n\nYou should see a table.\n\n## Examples\n\nYou should go.',
  ),
});
