import { defineRule } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';
import { variablesQuoted } from './variables.js';

export default defineRule({
  id: 'hooks.single-quoted-variable',
  severity: 'warning',
  docs: {
    summary: 'A folder variable in a hook command is in single quotes.',
    why: 'The shell does not expand it there.',
    source: SOURCES.hooks,
    bad: hook('Stop', runs("ls '${CLAUDE_PLUGIN_ROOT}'")),
    good: hook('Stop', runs('ls "${CLAUDE_PLUGIN_ROOT}"')),
  },
  hooks(section, { report }) {
    for (const { variable, span } of variablesQuoted(section, 'single')) {
      report({
        span,
        message: `${variable} is in single quotes, where the shell does not expand it.`,
        help: 'Use double quotes.',
      });
    }
  },
});
