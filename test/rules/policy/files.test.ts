import rule from '../../../src/rules/policy/files.js';
import { cases, skill, whole, withOptions } from '../../support/cases.js';

cases(rule, {
  'reports the file': whole(rule.docs.bad, 'install.sh'),
  'wants a required one': whole(withOptions(skill(), { require: ['README.md'] }), 'SKILL.md'),
});
