import rule from '../../../src/rules/policy/review-date.js';
import { body, cases } from '../../support/cases.js';

cases(rule, {
  'finds an old validation': body('«Last validated: 2020-01-31»'),
});
