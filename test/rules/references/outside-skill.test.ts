import rule from '../../../src/rules/references/outside-skill.js';
import { at, body, cases, plugin, plus } from '../../support/cases.js';

cases(rule, {
  'finds a link out': at(rule.docs.bad, '«../../docs/wording.md»'),
  'accepts one inside the plugin': plugin({}, rule.docs.bad.files),
  "only notes one in a skill's README": {
    ...plus(body('Go.', { 'README.md': '[Licence](«../../LICENSE»)' }), { LICENSE: '' }),
    severity: 'info',
  },
  'only notes a path in sample code': {
    ...plus(body('```json\n{ "extends": "«../../tsconfig.json»" }\n```'), { 'tsconfig.json': '{}' }),
    severity: 'info',
  },
});
