import rule from '../../../src/rules/plugin/paths.js';
import { at, cases, files, json } from '../../support/cases.js';

cases(rule, {
  'refuses a folder of agents': at(rule.docs.bad, '«"./agents"»'),
  'checks other manifests': at(files({ '.codex-plugin/plugin.json': json({ skills: './gone' }) }), '«"./gone"»', {
    severity: 'error',
  }),
  'only warns of an absent standard folder there': at(
    files({ '.codex-plugin/plugin.json': json({ skills: './skills/' }) }),
    '«"./skills/"»',
    { severity: 'warning' },
  ),
  'knows that Cursor needs no "./"': files({ '.cursor-plugin/plugin.json': json({ rules: 'own' }), 'own/a.mdc': '' }),
});
