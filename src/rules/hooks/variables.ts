import type { Span } from '../../base/span.js';
import type { ConfigSection } from '../../model/discovery/find-setup.js';
import type { Quoting } from '../../parse/shell.js';
import { hookCommandsOf } from '../shared/hook-commands.js';

const FOLDER_VARIABLE = /\$\{?CLAUDE_(?:PLUGIN_ROOT|PLUGIN_DATA|PROJECT_DIR)\}?/;

/** For each hook command, the first folder variable that is quoted in the given way. */
export function variablesQuoted(section: ConfigSection, wanted: Quoting): { variable: string; span: Span }[] {
  return hookCommandsOf(section).flatMap(({ commands, span }) => {
    // The argument of "sh -c" is quoted for the outer shell and expanded by the inner one.
    const words = commands.flatMap(({ words: all }) =>
      all.filter((_, index) => !/^-\w*c$/.test(all[index - 1]?.text ?? '')),
    );
    const parts = words.flatMap((word) => word.parts).filter(({ quoting }) => quoting === wanted);
    const variable = parts.map(({ text }) => FOLDER_VARIABLE.exec(text)?.[0]).find(Boolean);
    return variable ? { variable, span } : [];
  });
}
