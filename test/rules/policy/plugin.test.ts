import { plugin as pluginPolicy } from '../../../src/rules/policy/index.js';
import { at, cases, files, marketplace, whole, withOptions } from '../../support/cases.js';

cases(pluginPolicy, {
  'applies a schema': at(
    withOptions(marketplace({}), { schema: { properties: { version: { pattern: '^2' } } } }),
    '«"1.0.0"»',
  ),
  'requires files': whole(
    withOptions(marketplace({}, {}, { 'release-kit/LICENSE.txt': '' }), { require: ['README.md', 'LICENSE*'] }),
    'plugin.json',
    {
      message: '"README.md"',
    },
  ),
  "requires the folder's name": withOptions(files({ 'kit/.claude-plugin/plugin.json': '{ "name": «"box"» }' }), {
    matchFolder: true,
  }),
  'requires a manifest for required fields': at(
    withOptions(marketplace({ name: 'bare', source: './bare' }, {}, { 'bare/commands/go.md': '' }), {
      schema: { required: ['version'] },
    }),
    '«"bare"»',
  ),
});
