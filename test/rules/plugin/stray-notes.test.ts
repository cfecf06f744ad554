import { strayNotes } from '../../../src/rules/plugin/index.js';
import { agentText, body, cases, files, plugin } from '../../support/cases.js';

const inPlugin = (text, others, more, manifest = {}) => ({
  ...plugin(manifest, { ...body(text).files, 'agents/reviewer.md': agentText(), ...others }),
  ...more,
});

cases(strayNotes, {
  'finds notes among agents': inPlugin(
    'Draft.',
    { 'agents/CLAUDE.md': '«»# Notes\n' },
    { message: '"release-kit:CLAUDE"' },
  ),
  "finds notes among a project's commands only": files({
    '.claude/commands/go.md': 'Go.\n',
    '.claude/commands/README.md': '«»# Notes\n',
    '.claude/agents/README.md': '# Notes\n',
  }),
  'leaves a folder that the manifest replaces': inPlugin(
    'Draft.',
    { 'agents/README.md': '# Notes\n' },
    {},
    { agents: ['./agents/reviewer.md'] },
  ),
  'leaves a command about the README': inPlugin('Draft.', { 'commands/readme.md': 'Update the README.\n' }),
});
