import { itemsOf } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { joinPath } from '../../base/paths.js';
import type { Span } from '../../base/span.js';
import type { ConfigSection } from '../../model/discovery/find-setup.js';
import { type Handler, handlersOf } from '../../model/hooks.js';
import { type Command, parseShell, scriptOf } from '../../parse/shell.js';
import { type Anchor, splitAnchor } from './mentions.js';

export interface HookScript {
  written: string;
  anchor?: Anchor;
  /** Below the anchor, or as written. */
  relative: string;
  /** Where it is in the tree, when that can be told. */
  path?: string;
  direct: boolean;
}

export interface HookCommand {
  handler: Handler;
  text: string;
  span: Span;
  /** Empty when the handler has `args`, since no shell reads it then. */
  commands: Command[];
  scripts: HookScript[];
}

function locate({ plugin, projectFolder, component }: ConfigSection, written: string, direct: boolean): HookScript {
  const { anchor, path: relative } = splitAnchor(written);
  // A hook runs in the user's project, which is this repository only for a project's own settings.
  const folder =
    anchor === 'plugin' ? plugin?.root : anchor === 'skill' || (component && !anchor) ? undefined : projectFolder;
  const isPlain = !/^[/~]|[$*?{}`]/.test(relative);
  return {
    written,
    anchor,
    relative,
    direct,
    path: folder !== undefined && isPlain ? joinPath(folder, relative) : undefined,
  };
}

const quoteWord = (word: unknown): string => `"${String(word).replace(/["\\]/g, '\\$&')}"`;

/** The lines below a "<<END" are data, or the PowerShell half of a command for both shells. */
function beforeHereDocument(text: string): string {
  const opening = text.search(/(?<!<)<<-? ?['"\\]?[A-Za-z_]/);
  const end = opening < 0 ? -1 : text.indexOf('\n', opening);
  return end < 0 ? text : text.slice(0, end);
}

export const hookCommandsOf = oncePer((section: ConfigSection): HookCommand[] =>
  handlersOf(section).flatMap((handler) => {
    const { command: text, args, shell } = handler.fields;
    if (typeof text !== 'string') return [];
    const line = Array.isArray(args) ? [text, ...itemsOf(args)].map(quoteWord).join(' ') : text;
    const parsed = shell === 'powershell' ? [] : parseShell(beforeHereDocument(line));
    // After a "cd" or a test for the file, a path no longer says where the script must be.
    const isConditional = parsed.some(({ words }) => /^(?:cd|test|\[\[?)$/.test(words[0]?.text ?? ''));
    const scripts = (isConditional ? [] : parsed).flatMap((command) => scriptOf(command) ?? []);
    return {
      handler,
      text: Array.isArray(args) ? [text, ...args].join(' ') : text,
      span: section.data.spanOf(...handler.path, 'command'),
      commands: Array.isArray(args) ? [] : parsed,
      scripts: scripts.map(({ word, direct }) => locate(section, word.text, direct)),
    };
  }),
);
