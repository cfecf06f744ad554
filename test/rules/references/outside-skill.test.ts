import rule from '../../../src/rules/references/outside-skill.js';
import { at, cases, plugin } from '../../support/cases.js';

cases(rule, {
  'finds a link out': at(rule.docs.bad, '«../../docs/wording.md»'),
  'accepts one inside the plugin': plugin({}, rule.docs.bad.files),
});
