import rule from '../../../src/rules/plugin/version-bump.js';
import { at, cases, plugin, skill } from '../../support/cases.js';

cases(rule, {
  'points at the version': at(rule.docs.bad, '«"1.0.0"»'),
  'ignores a README': {
    ...plugin({ version: '1.0.0' }, { 'README.md': 'new' }),
    base: plugin({ version: '1.0.0' }).files,
  },
  'needs a pinned version': { ...plugin({}, skill().files), base: plugin({}).files },
});
