import rule from '../../../src/rules/naming/style.js';
import { at, cases, skill } from '../../support/cases.js';

cases(rule, {
  'wants a verb first': at(skill({ name: 'pr-stuff' }), '«pr-stuff»'),
  'wants two to four words': at(skill({ name: 'review' }), '«review»', { message: '2-4 words' }),
  'accepts a gerund': skill({ name: 'reviewing-prs' }),
});
