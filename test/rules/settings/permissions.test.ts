import rule from '../../../src/rules/settings/permissions.js';
import { at, cases, settings } from '../../support/cases.js';

cases(rule, {
  'finds an open parenthesis': at(rule.docs.bad, '«"Bash(git push"»'),
  'knows that Write takes no path': at(settings({ permissions: { allow: ['Write(src/**)'] } }), '«"Write(src/**)"»', {
    message: 'Edit(src/**)',
  }),
});
