import rule from '../../../src/rules/marketplace/unlisted.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'names the folder': at(rule.docs.bad, '«"plugins"»', { message: './tag-kit' }),
});
