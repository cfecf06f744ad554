import rule from '../../../src/rules/settings/output-style.js';
import { at, cases, settings } from '../../support/cases.js';

cases(rule, {
  'suggests a style': at(rule.docs.bad, '«"Explanitory"»'),
  'accepts an unknown one, which may be personal': settings({ outputStyle: 'Pirate' }),
});
