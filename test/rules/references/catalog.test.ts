import rule from '../../../src/rules/references/catalog.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'finds both kinds of drift': at(at(rule.docs.bad, '«changelog»<'), '«<!-- SKILLS_TABLE_START -->»'),
});
