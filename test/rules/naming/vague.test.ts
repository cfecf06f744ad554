import rule from '../../../src/rules/naming/vague.js';
import { at, cases, skill } from '../../support/cases.js';

cases(rule, {
  'finds a bare version': at(skill({ name: 'v2' }), '«v2»'),
  'judges only the whole name': skill({ name: 'pdf-tools' }),
});
