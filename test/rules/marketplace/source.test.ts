import rule from '../../../src/rules/marketplace/source.js';
import { at, cases } from '../../support/cases.js';

cases(rule, {
  'offers the real folder': at(rule.docs.bad, '«"./plugins/release-kit"»', { message: 'Did you mean "./release-kit"' }),
});
