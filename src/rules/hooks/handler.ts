import { EVENTS, EVENTS_WITH_PROMPTS, TOOL_EVENTS } from '../../hosts/names.js';
import { handlersOf } from '../../model/hooks.js';
import { parsePermission } from '../../parse/permissions.js';
import { defineRule } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { checkPermission } from '../shared/permissions.js';
import { SOURCES } from '../shared/sources.js';

const COMMAND_ONLY_EVENTS = ['SessionStart', 'Setup'];

export default defineRule({
  id: 'hooks.handler',
  severity: 'warning',
  docs: {
    summary: "A handler's type or field does not work with its event or in its file.",
    source: SOURCES.hooks,
    bad: hook('Stop', runs('git status', { if: 'Bash(git *)' })),
    good: hook('Stop', runs('git status')),
  },
  hooks(section, { report, known }) {
    for (const { event, fields, path } of handlersOf(section).filter((handler) => EVENTS.includes(handler.event))) {
      const at = (key: string): { start: number; end: number } => section.data.spanOf(...path, key);
      if (typeof fields.if === 'string' && !TOOL_EVENTS.includes(event)) {
        report({
          span: at('if'),
          message: `"if" works only on tool events, so under ${event} this hook never runs.`,
          help: 'Remove "if".',
        });
      } else if (typeof fields.if === 'string') {
        const wording = checkPermission(parsePermission(fields.if), known);
        report(wording && { ...wording, span: at('if') });
      }
      const needsModel = fields.type === 'prompt' || fields.type === 'agent';
      if (
        needsModel
          ? !EVENTS_WITH_PROMPTS.includes(event)
          : fields.type === 'http' && COMMAND_ONLY_EVENTS.includes(event)
      ) {
        report({
          span: at('type'),
          message: `${event} does not run handlers of type "${fields.type}".`,
          help: 'Use a "command" handler.',
        });
      }
      if (fields.once === true && section.component?.kind !== 'skill') {
        report({
          span: at('once'),
          message: '"once" counts only in the frontmatter of a skill, so this hook runs every time.',
          help: 'Remove it, and keep a marker file instead.',
        });
      }
    }
  },
});
