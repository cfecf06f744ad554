import { quote } from '../../base/words.js';
import { defineRule, type Example } from '../rule.js';
import { files } from '../shared/examples.js';
import { modelProblem } from '../shared/models.js';
import { SOURCES } from '../shared/sources.js';

const command = (fields: string): Example =>
  files({ '.claude/commands/tag.md': `---\n${fields}\n---\n\nTag the release.\n` });

export default defineRule({
  id: 'command.fields',
  severity: 'warning',
  docs: {
    summary: "A command's description is not text, its name is ignored, or a command or skill names an unknown model.",
    source: SOURCES.skills,
    bad: command('name: release\ndescription: Tags the release.'),
    good: command('description: Tags the release.'),
  },
  component(component, { report, known }) {
    const { kind, data, plugin, name, defaultName, targets } = component;
    if (!data || !(kind === 'command' || (kind === 'skill' && targets.includes('claude-code')))) return;
    report(modelProblem(data, known));
    if (kind !== 'command') return;
    if (component.quirk('description-not-text')?.traits.includes('scalar') === false) {
      const message = "YAML does not read the description as text, so Claude Code shows the body's first line instead.";
      report({ span: data.spanOf('description'), message, help: 'Put it in quotes.' });
    }
    if (!plugin && name !== defaultName && /^[a-z\d-]+$/.test(name)) {
      const message = `A project's command is called after its file, so this is /${defaultName}, not ${quote(name)}.`;
      report({ span: data.spanOf('name'), message, help: 'Rename the file, or remove "name".' });
    }
  },
});
