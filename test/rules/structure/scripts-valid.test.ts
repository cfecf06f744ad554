import rule from '../../../src/rules/structure/scripts-valid.js';
import { cases, skill, whole } from '../../support/cases.js';

cases(rule, {
  'finds another extension': whole(rule.docs.bad, 'notes.docx'),
  'finds a file in place of the folder': whole(skill({}, { scripts: '' }), 'scripts'),
});
