import rule from '../../../src/rules/description/listing-budget.js';
import { cases, plugin, skill, whole, withOptions } from '../../support/cases.js';

cases(rule, {
  'reports on the manifest': whole(withOptions(plugin({}, skill().files), { maxCharacters: 50 }), 'plugin.json'),
});
