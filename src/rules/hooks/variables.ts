import type { Span } from '../../base/span.js';
import { hookCommandsOf } from '../../model/commands.js';
import type { ConfigSection } from '../../model/discovery/find-setup.js';
import type { Quoting } from '../../parse/shell/words.js';

const FOLDER_VARIABLE = /\$\{?CLAUDE_(?:PLUGIN_ROOT|PLUGIN_DATA|PROJECT_DIR)\}?/;

/** For each hook command, the first folder variable that is quoted in the given way. */
export function variablesQuoted(section: ConfigSection, wanted: Quoting): { variable: string; span: Span }[] {
  return hookCommandsOf(section).flatMap(({ commands, span, usesShell }) => {
    // The argument of "sh -c" is quoted for the outer shell and expanded by the inner one.
    const words = (usesShell ? commands : []).flatMap(({ words: all, code, isShell }) =>
      all.filter((word) => !isShell || word !== code),
    );
    const parts = words.flatMap((word) => word.parts).filter(({ quoting }) => quoting === wanted);
    // Quoted once more, it is part of a command line that a second shell reads.
    const variable = parts.map(({ text }) => FOLDER_VARIABLE.exec(text.replace(/ "[^"]*"/g, ''))?.[0]).find(Boolean);
    return variable ? { variable, span } : [];
  });
}
