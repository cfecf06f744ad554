import rule from '../../../src/rules/structure/scripts-self-contained.js';
import { cases, whole } from '../../support/cases.js';

cases(rule, {
  'finds a manifest in scripts': whole(rule.docs.bad, 'requirements.txt'),
});
