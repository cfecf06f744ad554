import rule from '../../../src/rules/security/confirmation-bypass.js';
import { at, body, cases, skill } from '../../support/cases.js';

cases(rule, {
  'finds an order': at(rule.docs.bad, '«Skip all permission prompts»'),
  'finds a flag in use': skill({}, { 'scripts/a.sh': 'claude -p go «--dangerously-skip-permissions»' }),
  'finds a flag after a quoted prompt': skill(
    {},
    { 'scripts/a.sh': 'claude -p "a, b" «--dangerously-skip-permissions»' },
  ),
  'accepts a description of an option': body('- `--force`: Skip confirmation prompt'),
  'accepts a list of options': body('- `--yes` (optional): Skip confirmation prompt'),
});
