import rule from '../../../src/rules/plugin/layout.js';
import { cases, files, json, plugin, SKILL_PATH, skillText, whole } from '../../support/cases.js';

cases(rule, {
  'finds components inside': whole(rule.docs.bad, 'reviewer.md'),
  'finds a misnamed folder': whole(files({ '.claude_plugin/plugin.json': '{}' }), 'plugin.json', { severity: 'error' }),
  "accepts another host's dot-folder": files({
    '.other/plugin.json': json({ name: 'a' }),
    [`.other/${SKILL_PATH}`]: skillText(),
  }),
  "accepts Copilot's place for it": files({
    '.github/plugin/marketplace.json': '{}',
    'a/plugin.json': json({ name: 'a' }),
    [`a/${SKILL_PATH}`]: skillText(),
  }),
  "accepts Codex's marketplace": files({
    '.agents/plugins/marketplace.json': json({ name: 'a', owner: {}, plugins: [] }),
  }),
  'finds hooks that a portable manifest hides': {
    files: {
      'plugin.json': '{"$schema": "https://agent-plugins.org/schemas/1.0.0/plugin.schema.json"}',
      'hooks/hooks.json': '«»{}',
    },
    severity: 'warning',
  },
  'finds skills behind a link, which Codex leaves behind': {
    files: {
      'kit/.codex-plugin/plugin.json': '{«"skills"»: "./skills"}',
      'kit/skills': { symlink: '../skills' },
      'skills/a/SKILL.md': skillText(),
    },
    severity: 'error',
  },
  'finds bin only when uploads are a target': whole(plugin({}, { 'bin/a': '' }), 'plugin.json', {
    hosts: ['claude-api'],
  }),
});
