import rule from '../../../src/rules/references/broken-anchor.js';
import { body, cases } from '../../support/cases.js';

cases(rule, {
  'checks another file': body('[a](«a.md#gone»)', { 'a.md': '# Here' }),
  'numbers repeats, and reads Japanese': body(
    '[a](#step-1) [b](#使い方) [c](#use-x_y)\n\n## Step\n\n## Step\n\n## 使い方\n\n## Use `x_y`',
  ),
});
