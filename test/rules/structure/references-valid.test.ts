import rule from '../../../src/rules/structure/references-valid.js';
import { cases, whole } from '../../support/cases.js';

cases(rule, {
  'finds another extension': whole(rule.docs.bad, 'notes.docx'),
});
