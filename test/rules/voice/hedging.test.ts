import rule from '../../../src/rules/voice/hedging.js';
import { body, cases } from '../../support/cases.js';

cases(rule, {
  'finds an opening hedge': body('- «Consider» sorting.\n\nUsers consider it slow.'),
});
