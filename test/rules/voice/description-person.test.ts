import rule from '../../../src/rules/voice/description-person.js';
import { cases, described } from '../../support/cases.js';

cases(rule, {
  'finds "I can"': described('«I can» draft notes on request.'),
  'accepts a quoted request': described('Use when the user says "Help. I need notes".'),
});
