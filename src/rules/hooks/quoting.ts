import { defineRule } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { hookCommandsOf } from '../shared/hook-commands.js';
import { SOURCES } from '../shared/sources.js';

const FOLDER_VARIABLE = /\$\{?CLAUDE_(?:PLUGIN_ROOT|PLUGIN_DATA|PROJECT_DIR)\}?/;

export default defineRule({
  id: 'hooks.quoting',
  severity: 'warning',
  oncePerFile: true,
  docs: {
    summary: 'A folder variable in a hook command is unquoted, or in single quotes.',
    why: 'Unquoted, it splits at a space in the path. In single quotes the shell does not expand it.',
    source: SOURCES.hooks,
    bad: hook('Stop', runs('ls ${CLAUDE_PLUGIN_ROOT}')),
    good: hook('Stop', runs('ls "${CLAUDE_PLUGIN_ROOT}"')),
  },
  hooks(section, { report }) {
    for (const { commands, span } of hookCommandsOf(section)) {
      // The argument of "sh -c" is quoted for the outer shell and expanded by the inner one.
      const words = commands.flatMap(({ words: all }) =>
        all.filter((_, index) => !/^-\w*c$/.test(all[index - 1]?.text ?? '')),
      );
      const part = words
        .flatMap(({ parts }) => parts)
        .find(({ text, quoting }) => quoting !== 'double' && FOLDER_VARIABLE.test(text));
      if (!part) continue;
      const variable = FOLDER_VARIABLE.exec(part.text)?.[0];
      const fault =
        part.quoting === 'none'
          ? 'is unquoted, so the hook fails when the path has a space in it'
          : 'is in single quotes, where the shell does not expand it';
      report({ span, message: `${variable} ${fault}.`, help: 'Put the path in double quotes.' });
    }
  },
});
