import { pluginPrefix } from '../../../src/rules/references/index.js';
import { agentText, body, cases, files, json, plugin, skillText } from '../../support/cases.js';

const inPlugin = (text, others, more, manifest = {}) => ({
  ...plugin(manifest, { ...body(text).files, 'agents/reviewer.md': agentText(), ...others }),
  ...more,
});
const permitting = (rules, more) => ({
  ...files({
    '.claude/skills/release-notes/SKILL.md': skillText(),
    '.claude/settings.json': json({ permissions: { allow: rules } }),
  }),
  ...more,
});

cases(pluginPrefix, {
  'accepts a prefix that is part of the name': files({
    '.claude/skills/pr-push/SKILL.md': skillText({ name: 'kit:pr-push', body: 'Run `/kit:pr-push` again.' }),
  }),
  'finds a bare agent type': inPlugin(
    'Task(subagent_type="«reviewer»")',
    {},
    { fixed: '"release-kit:reviewer"', unsafe: true },
  ),
  'leaves built-in and prefixed types': inPlugin('subagent_type: Explore, "subagent_type": "release-kit:reviewer"'),
  "leaves a project's agent": files({
    '.claude/agents/reviewer.md': agentText(),
    '.claude/commands/go.md': 'subagent_type: reviewer\n',
  }),
  'finds a wrong prefix': inPlugin(
    'Run /«old-kit:release-notes».',
    {},
    { fixed: '/release-kit:release-notes', unsafe: true },
  ),
  'leaves a dependency with a version': inPlugin(
    'Run /old-kit:release-notes.',
    {},
    {},
    { dependencies: [{ name: 'old-kit', version: '^1' }] },
  ),
  'goes by the whole name of a dependency': inPlugin(
    'Run /«old:release-notes».',
    {},
    {},
    { dependencies: ['old-kit@tools'] },
  ),
  'leaves a dependency': inPlugin('Run /old-kit:release-notes.', {}, {}, { dependencies: ['old-kit'] }),
  "finds a prefix on a project's skill": permitting(['Skill(«team:release-notes»)'], {
    message: 'Write "release-notes"',
  }),
});
