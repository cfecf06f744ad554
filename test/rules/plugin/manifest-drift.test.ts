import rule from '../../../src/rules/plugin/manifest-drift.js';
import { at, cases, json, plugin } from '../../support/cases.js';

const beside = (path, fields) => plugin({ version: '1.9.0' }, { [path]: json({ name: 'release-kit', ...fields }) });

cases(rule, {
  'reports the lower version': at(beside('gemini-extension.json', { version: '1.10.0' }), '«"1.9.0"»', {
    fixed: '"1.10.0"',
    unsafe: true,
  }),
  'reports a pre-release before its release': at(
    beside('.codex-plugin/plugin.json', { version: '1.9.0-rc.1' }),
    '«"1.9.0-rc.1"»',
  ),
  'reports another name': at(beside('.cursor-plugin/plugin.json', { name: 'kit' }), '«"kit"»'),
  'leaves a build mark': beside('.codex-plugin/plugin.json', { version: '1.9.0+codex.3' }),
  'leaves a manifest without a version': beside('.codex-plugin/plugin.json', {}),
  'leaves another plugin': beside('other/gemini-extension.json', { name: 'other', version: '0.1.0' }),
  'only notes a name in other letter case': at(
    beside('gemini-extension.json', { name: 'Release-Kit' }),
    '«"Release-Kit"»',
    { severity: 'info' },
  ),
});
