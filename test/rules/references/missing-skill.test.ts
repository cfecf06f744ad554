import rule from '../../../src/rules/references/missing-skill.js';
import { agent, at, body, cases, fields, json, plugin } from '../../support/cases.js';

cases(rule, {
  'finds a plugin command': at(rule.docs.bad, '/«release-kit:publish»'),
  "checks an agent's skills": at(agent('skills: [changelog]'), '«changelog»'),
  'checks a permission': { ...fields('allowed-tools: Skill(«release-note» *)'), message: '"release-notes"' },
  'knows workflows': plugin(
    {},
    { ...body('Run /release-kit:ship.').files, 'workflows/a.js': "export const meta = {\n  name: 'ship',\n};\n" },
  ),
  'leaves other plugins alone': plugin({}, body('Run /other:publish.').files),
  'knows commands that two plugins list': plugin(
    { commands: ['./inner/commands/go.md'] },
    {
      'inner/.claude-plugin/plugin.json': json({ name: 'inner' }),
      'inner/commands/go.md': 'Run /inner:go or /release-kit:go.',
    },
  ),
});
