import { shadowed } from '../../../src/rules/naming/index.js';
import { missingSkill } from '../../../src/rules/references/index.js';
import variables from '../../../src/rules/substitution/variables.js';
import { agentText, body, cases, files, hook, json, plugin, runs, skillText } from '../../support/cases.js';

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

cases(missingSkill, {
  'warns of a near miss in settings': permitting(['Skill(«release-note» *)'], { severity: 'warning' }),
  'warns of a lost member of a family': permitting(['Skill(release-notes)', 'Skill(«release-audit»)'], {
    severity: 'warning',
  }),
  'notes any other name': permitting(['Skill(«deploy»)'], { severity: 'info' }),
  'leaves wildcards, built-in skills and other plugins': permitting([
    'Skill(kit-*)',
    'Skill(simplify)',
    'Skill(other:go)',
    'Skill',
  ]),
});

cases(shadowed, {
  'finds a command that hides its skill': inPlugin(
    'Draft.',
    { 'commands/release-notes.md': '«»Use the skill.\n' },
    { severity: 'warning' },
  ),
  'leaves a manual command': inPlugin('Draft.', {
    'commands/release-notes.md': '---\ndisable-model-invocation: true\n---\nUse the skill.\n',
  }),
  'leaves a command in a subfolder': inPlugin('Draft.', { 'commands/team/release-notes.md': 'Use the skill.\n' }),
});

cases(variables, {
  'finds another word': inPlugin(
    'Read «${CLAUDE_SKILL_ROOT}»/a.md.',
    {},
    { fixed: '${CLAUDE_SKILL_DIR}/a.md', unsafe: true },
  ),
  'finds other brackets': inPlugin('Read «{{CLAUDE_PLUGIN_ROOT}}»/a.md.'),
  'finds one in a hook': hook('Stop', runs('sh «$CLAUDE_PLUGIN_DIR»/a.sh')),
  'leaves one that the text sets, and other variables': inPlugin(
    'CLAUDE_SKILL_PATH=x; cat $CLAUDE_SKILL_PATH/a $CLAUDE_CONFIG_DIR/b',
  ),
});
