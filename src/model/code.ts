import type { ParsedScript } from 'unbash';
import { groupBy } from '../base/collections.js';
import { oncePer } from '../base/lazy.js';
import type { Span } from '../base/span.js';
import { type Language, languageOf } from '../parse/code.js';
import { type Command, commandsIn } from '../parse/shell/commands.js';
import { parseSyntax } from '../parse/shell/syntax.js';
import { type HostCommand, hostCommandsOf } from './commands.js';
import type { Project } from './project.js';
import { leadsOfCommand } from './reach/leads.js';
import { resolveReference } from './references/resolve.js';
import { hasStance } from './stance.js';
import type { ProjectFile } from './types.js';

/** A script, or a command line that is written in another file. */
export interface Code {
  file: ProjectFile;
  text: string;
  language?: Language;
  /** For a command line: the command that it is. */
  inline?: HostCommand;
  /** Where a part of the text stands in the file. For a command line, that is the whole value. */
  spanOf(span: Span): Span;
}

export const codeOfScript = oncePer(
  (file: ProjectFile): Code => ({ file, text: file.text, language: languageOf(file.source), spanOf: (span) => span }),
);

const codeOfLine = oncePer((inline: HostCommand): Code => {
  const { origin, text, span, usesShell, commands } = inline;
  // A line for PowerShell is given no commands.
  const language = usesShell && commands.length > 0 ? 'shell' : undefined;
  return { file: origin.file, text, language, inline, spanOf: () => span };
});

/** The syntax tree of the text as a shell script. */
export const syntaxOf = oncePer(({ text }: Code): ParsedScript | undefined => parseSyntax(text));

export const commandsOf = oncePer((code: Code): Command[] => {
  const { inline, language, file } = code;
  // A shell runs a file that has no "#!" line.
  const isShell = language === 'shell' || (!language && file.reach === 'runs');
  return inline?.commands ?? (isShell ? commandsIn(syntaxOf(code)) : []);
});

/** Whether an offset in the text is in a comment or in a pattern that the code searches for. */
export const isInertAt = ({ file, inline }: Code, offset: number): boolean =>
  !inline && hasStance(file, offset, ['comment', 'pattern']);

const MOST_SCRIPTS = 200;

/** A host's command line, the scripts that it starts, and those that they import or start. */
export function codeRunBy({ files }: Project, command: HostCommand): Code[] {
  const scripts = new Set(leadsOfCommand(files, command).flatMap(({ file, isRun }) => (isRun ? file : [])));
  for (const { leadsTo } of scripts) {
    if (scripts.size >= MOST_SCRIPTS) break;
    for (const file of leadsTo) if (file.reach === 'runs') scripts.add(file);
  }
  return [codeOfLine(command), ...[...scripts].filter(({ reach }) => reach === 'runs').map(codeOfScript)];
}

const linesByFile = oncePer((project: Project) => groupBy(hostCommandsOf(project), ({ origin }) => origin.file));

/** The command lines in a file that a host runs. */
export function linesIn(project: Project, file: ProjectFile): Code[] {
  return file.runningSpans.length === 0 ? [] : (linesByFile(project).get(file) ?? []).map(codeOfLine);
}

/** The scripts that a host's command names itself, each with the simple command that starts it. */
export function startsOf({ files }: Project, host: HostCommand): { file: ProjectFile; command: Command }[] {
  const byScript = new Map(host.commands.map((command) => [command.script?.word.text, command]));
  return host.references.flatMap((reference) => {
    const command = reference.kind === 'command' && byScript.get(reference.written);
    if (!command) return [];
    const { status, path = '' } = resolveReference(files, reference, host.origin);
    return status === 'file' ? { file: files.get(path), command } : [];
  });
}

const startsByFile = oncePer((project: Project) =>
  groupBy(
    hostCommandsOf(project).flatMap((command) => startsOf(project, command)),
    ({ file }) => file,
  ),
);

const SHELL_IN_OPENING = /^#!.{0,200}?\b((?:ba|z|da|k)?sh)\b/;

/**
 * The shell that reads a script, such as `bash` or `zsh`: the one that a host's command names, or else the one in its
 * "#!" line. It is `any` for a shell script that names none, and absent for any other file.
 */
export function shellOf(project: Project, file: ProjectFile): string | undefined {
  const starts = file.reach === 'runs' ? (startsByFile(project).get(file) ?? []) : [];
  const named = starts.find(({ command }) => command.isShell)?.command.program;
  const { language } = codeOfScript(file);
  if (language !== 'shell') return language ? undefined : named;
  if (named || !file.text.startsWith('#!')) return named ?? (file.path.endsWith('.zsh') ? 'zsh' : 'any');
  const own = SHELL_IN_OPENING.exec(file.text)?.[1];
  // Whatever else uses the script may source it, or name Bash.
  return own === 'sh' && starts.length === 0 ? 'any' : own;
}
