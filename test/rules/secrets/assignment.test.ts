import rule from '../../../src/rules/secrets/assignment.js';
import { body, cases, skill } from '../../support/cases.js';
import { randomText } from '../../support/secrets.js';

cases(rule, {
  'fails in configuration': { ...skill({}, { 'config.yml': `password: «${randomText(24, 'd')}»` }), severity: 'error' },
  'warns in an example': {
    ...skill({}, { '.env.example': `API_TOKEN=«${randomText(32, 'd')}»` }),
    severity: 'warning',
  },
  'accepts tutorial values': body(
    'password: SecurePass123!\n\ntoken = os.environ["GITHUB_TOKEN"]\n\nAuthorization: Basic dXNlcjpwYXNzd29yZA==',
  ),
});
