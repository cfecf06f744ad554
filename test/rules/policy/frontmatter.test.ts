import rule from '../../../src/rules/policy/frontmatter.js';
import { cases, fields } from '../../support/cases.js';

cases(rule, {
  'words a union once': {
    ...fields('owner: «7»'),
    options: {
      schema: { properties: { owner: { anyOf: [{ type: 'string' }, { type: 'array' }], expects: 'a team' } } },
    },
    message: 'must be a team',
  },
});
