import { quote } from '../../base/words.js';
import type { Reading } from '../../model/types.js';
import { defineRule, type Example } from '../rule.js';
import { files } from '../shared/examples.js';
import { schemaFlaws } from '../shared/field-flaws.js';
import { type Check, type CheckContext, type Flaw, reportFlaws } from '../shared/flaws.js';
import { losesFields } from '../shared/frontmatter-flaws.js';
import { bareModelFlaws, modelProblem } from '../shared/models.js';
import { SOURCES } from '../shared/sources.js';

const command = (fields: string): Example =>
  files({ '.claude/commands/tag.md': `---\n${fields}\n---\n\nTag the release.\n` });

const AS_SKILL = 'Ship it as a skill to reach that host.';

function* commandFlaws(reading: Reading, context: CheckContext): Generator<Flaw> {
  const { file, format } = reading;
  if (losesFields(reading, context)) return;
  yield* schemaFlaws(reading, context);
  yield* bareModelFlaws(reading);
  if (!format.frontmatter) return;
  const start = file.text.indexOf('$ARGUMENTS', file.frontmatter.bodyStart);
  if (start >= 0) {
    const span = { start, end: start + '$ARGUMENTS'.length };
    yield { words: ['arguments'], span, cause: 'The command takes $ARGUMENTS.', help: AS_SKILL };
  } else if (file.frontmatter.bodyStart === 0) {
    yield {
      words: ['plain-text'],
      identity: 'plain-text',
      cause: 'The command has no frontmatter.',
      help: 'Add a description.',
    };
  }
}

export const checks: Check[] = [{ roles: ['command'], find: commandFlaws }];

export default defineRule({
  id: 'command.fields',
  severity: 'error',
  docs: {
    summary: "A command's field is missing, wrongly typed or ignored, or a command or skill names an unknown model.",
    why: 'Claude Code still loads the command, so there it is a warning. Gemini CLI drops it, and OpenCode does not start.',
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
      report({ span: data.spanOf('description'), certainty: 'likely', message, help: 'Put it in quotes.' });
    }
    if (!plugin && name !== defaultName && /^[a-z\d-]+$/.test(name)) {
      const message = `A project's command is called after its file, so this is /${defaultName}, not ${quote(name)}.`;
      report({
        span: data.spanOf('name'),
        certainty: 'may-be-meant',
        message,
        help: 'Rename the file, or remove "name".',
      });
    }
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
