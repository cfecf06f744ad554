import rule from '../../../src/rules/marketplace/schema.js';
import { at, cases, marketplace } from '../../support/cases.js';

cases(rule, {
  'points into an entry': at(marketplace({ author: 'Team' }), '«"Team"»', { message: 'cannot install' }),
  'gives one finding for a source': at(marketplace({ source: { source: 'git', url: 'a' } }), '«"git"»'),
  'knows that one source can cost Copilot the marketplace': at(
    marketplace({ source: { source: 'npm', package: 'a' } }),
    '«"npm"»',
    { hosts: ['copilot'], message: 'Copilot refuses the whole marketplace' },
  ),
});
