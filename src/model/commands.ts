import { isRecord, itemsOf } from '../base/collections.js';
import { oncePer } from '../base/lazy.js';
import type { Span } from '../base/span.js';
import { type Command, commandOf, innerCommandsOf, parseShell } from '../parse/shell/commands.js';
import { plainWord, type Word } from '../parse/shell/words.js';
import type { ConfigFile, ConfigSection } from './discovery/find-setup.js';
import { COMMAND_KEYS, everyHandlerOf, type Handler, hooksOf, mcpOf, membersOf } from './hooks.js';
import { loadTimeCommandsOf } from './load-time.js';
import type { Project } from './project.js';
import { referencesOf } from './references/in-commands.js';
import { type Origin, originOf } from './references/origin.js';
import type { Reference } from './references/reference.js';
import type { Component } from './types.js';

/** A command line that a host runs without asking the model. */
export interface HostCommand {
  origin: Origin;
  text: string;
  span: Span;
  /** False when the host starts the program itself, so that quoting plays no part. */
  usesShell: boolean;
  commands: Command[];
  /** The scripts that it starts, of kind `command`, and whatever else in it may be a file. */
  references: Reference[];
}

export interface HookCommand extends HostCommand {
  handler: Handler;
}

export function shellCommand(origin: Origin, text: string, span: Span, shell?: unknown, cwd?: unknown): HostCommand {
  const commands = shell === 'powershell' ? [] : parseShell(text);
  const references = referencesOf(commands, text, () => span, typeof cwd === 'string' ? cwd : undefined);
  return { origin, text, span, usesShell: true, commands, references };
}

function programCommand(origin: Origin, words: Word[], span: Span, cwd?: unknown): HostCommand {
  const command = commandOf(words);
  const commands = [command, ...innerCommandsOf(command)];
  const text = words.map((word) => word.text).join(' ');
  const spanOf = (word: Word): Span => (words.includes(word) ? { start: word.start, end: word.end } : span);
  const references = referencesOf(commands, text, spanOf, typeof cwd === 'string' ? cwd : undefined);
  return { origin, text, span, usesShell: false, commands, references };
}

function originOfSection({ file, plugin, projectFolder, component }: ConfigSection): Origin {
  return component ? originOf(file) : { file, plugin: plugin?.root, project: projectFolder };
}

// No host gives any field of such a handler to a shell.
const ASKS_THE_MODEL: readonly unknown[] = ['prompt', 'agent'];

export const hookCommandsOf = oncePer((section: ConfigSection): HookCommand[] =>
  everyHandlerOf(section).flatMap((handler) =>
    COMMAND_KEYS.flatMap((key) => {
      const { [key]: command, type, args, shell, cwd } = handler.fields;
      if (typeof command !== 'string' || ASKS_THE_MODEL.includes(type)) return [];
      const [origin, span] = [originOfSection(section), section.data.spanOf(...handler.path, key)];
      const words = [command, ...itemsOf(args)].map((word) => plainWord(String(word), span));
      if (Array.isArray(args)) return { handler, ...programCommand(origin, words, span, cwd) };
      const isForWindows = key === 'powershell' || key === 'commandWindows';
      return { handler, ...shellCommand(origin, command, span, isForWindows ? 'powershell' : shell, cwd) };
    }),
  ),
);

export const serverCommandsOf = oncePer((section: ConfigSection): (HostCommand & { server: string })[] =>
  membersOf(section).flatMap(([server, fields]) => {
    if (!isRecord(fields)) return [];
    const { command, args, cwd, headersHelper } = fields;
    const origin = originOfSection(section);
    const at = (...path: (string | number)[]): Span => section.data.spanOf(...section.path, server, ...path);
    const words = itemsOf(args).map((word, index) => plainWord(String(word), at('args', index)));
    // OpenCode gives the program and its arguments in one list.
    const listed = itemsOf(command).map((word, index) => plainWord(String(word), at('command', index)));
    return [
      ...(listed.length > 0 ? [programCommand(origin, listed, at('command'), cwd)] : []),
      ...(typeof command === 'string'
        ? [programCommand(origin, [plainWord(command, at('command')), ...words], at('command'), cwd)]
        : []),
      ...(typeof headersHelper === 'string' ? [shellCommand(origin, headersHelper, at('headersHelper'))] : []),
    ].map((each) => ({ ...each, server }));
  }),
);

export const bodyCommandsOf = oncePer((component: Component): HostCommand[] =>
  loadTimeCommandsOf(component).map(({ text, span }) =>
    shellCommand(originOf(component.file), text, span, component.data?.get('shell')),
  ),
);

const SETTINGS_THAT_RUN = [
  'statusLine.command',
  'fileSuggestion.command',
  'apiKeyHelper',
  'otelHeadersHelper',
  'awsAuthRefresh',
  'awsCredentialExport',
].map((name) => name.split('.'));

function settingCommandsOf({ kind, file, projectFolder }: ConfigFile): HostCommand[] {
  const data = kind === 'settings' ? file.data : undefined;
  return SETTINGS_THAT_RUN.flatMap((path) => {
    const text = data?.text(...path);
    return data && text ? shellCommand({ file, project: projectFolder }, text, data.spanOf(...path)) : [];
  });
}

/** Every command of a hook, an MCP server or a setting, and every load-time command. */
export const hostCommandsOf = oncePer((project: Project): HostCommand[] => [
  ...hooksOf(project).flatMap(hookCommandsOf),
  ...mcpOf(project).flatMap(serverCommandsOf),
  ...project.configs.flatMap(settingCommandsOf),
  ...project.components.filter(({ file }) => project.isWanted?.(file) !== false).flatMap(bodyCommandsOf),
]);
