import rule from '../../../src/rules/plugin/layout.js';
import { cases, files, json, SKILL_PATH, skillText, whole } from '../../support/cases.js';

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
});
