import rule from '../../../src/rules/plugin/schema.js';
import { at, cases, files, json, plugin } from '../../support/cases.js';

cases(rule, {
  'says what follows': at(rule.docs.bad, ': «1»', {
    message: '"version" must be a string, not the number "1". Claude Code refuses the whole plugin.',
  }),
  'gives one finding for a union': at(plugin({ skills: 7 }), '«7»', { message: 'a string or a list' }),
  'warns of what only old releases refuse': at(plugin({ author: 'Team' }), '«"Team"»', { severity: 'warning' }),
  'suggests a key': at(plugin({ licence: 'MIT' }), '«"licence"»', { message: '"license"' }),
  'knows Agent Plugins': at(
    files({
      'plugin.json': json({ $schema: 'https://agent-plugins.org/schemas/1.0.0/plugin.schema.json', name: 'A--b' }),
    }),
    '«"A--b"»',
    { message: 'reject the plugin' },
  ),
});
