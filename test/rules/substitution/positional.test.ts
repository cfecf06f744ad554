import rule from '../../../src/rules/substitution/positional.js';
import { at, body, cases } from '../../support/cases.js';

cases(rule, {
  'finds a price': at(rule.docs.bad, '«$1»', { severity: 'warning' }),
  'only advises without arguments': { ...body('```sh\nf() { echo "«$1»"; }\n```'), severity: 'info' },
  'accepts what is left alone or meant': body(
    "Costs $1.50 or US$1 each. Open $1/data.\n\n```sh\nf() { awk '{print $1}'; }\n```",
  ),
});
