import type { Span } from '../../base/span.js';

/**
 * The folder that a leading variable stands for. `unknown` is any other variable, such as a script's own `$DIR`.
 * `root` is the repository's, where GitHub starts a link with a leading slash. `own` is the folder of the file itself.
 */
export type Anchor = 'skill' | 'plugin' | 'project' | 'root' | 'own' | 'unknown';

/** Something in a file that points to a file, a folder or a component. */
export interface Reference {
  /**
   * - `link`: a Markdown link or image.
   * - `path`: text that is written like a path.
   * - `import`: a script's import or `source`.
   * - `command`: the script that a host's command starts.
   * - `name`: a skill, agent or command, called by its name.
   */
  kind: 'link' | 'path' | 'import' | 'command' | 'name';
  written: string;
  span: Span;
  /** The name, or the path without its variable, `@`, leading `./` and fragment. */
  target: string;
  anchor?: Anchor;
  fragment?: string;
  /** The plugin in a name such as `plugin:skill`. */
  prefix?: string;
  /** How an import's target becomes a file name. */
  language?: 'javascript' | 'python' | 'ruby';
  /** A command starts the file itself, not through an interpreter. */
  isDirect?: boolean;
  /** What refers to it copes when it is absent. */
  isOptional?: boolean;
}

const variable = (names: string): string => String.raw`\$(?:env:)?(?:${names})|\$\{(?:${names})(?::?-[^}]*\}?)?\}`;

const ANCHORS: [Anchor, RegExp][] = [
  ['skill', new RegExp(String.raw`^(?:${variable('(?:CLAUDE_)?SKILL_DIR')}|\{baseDir\})(?:/|$)`)],
  ['plugin', new RegExp(`^(?:${variable('(?:(?:CLAUDE|CODEX|COPILOT|CURSOR)_)?PLUGIN_ROOT|extensionPath')})(?:/|$)`)],
  [
    'project',
    new RegExp(
      String.raw`^(?:${variable('(?:CLAUDE|GEMINI|CURSOR)_PROJECT_DIR|workspacePath')}|\$\(git rev-parse --show-toplevel\))(?:/|$)`,
    ),
  ],
  ['unknown', /^(?:\$\w+|\$\{.{1,200}\}|\$\(.{1,200}\))\//],
];

/** A path that does not start in the current folder, in a POSIX shell or on Windows. */
export const STARTS_ELSEWHERE = /^(?:[/~$]|<\(|%\w+%|[A-Za-z]:[/\\])/;

/** Gemini's extensions write the separator as a variable too. */
export const withSlashes = (path: string): string =>
  path.includes('${') ? path.replace(/\$\{(?:\/|pathSeparator)\}/g, '/') : path;

export function splitAnchor(written: string): Pick<Reference, 'anchor' | 'target'> {
  const path = withSlashes(written);
  const [anchor, pattern] = (/^[${]/.test(path) ? ANCHORS : []).find(([, each]) => each.test(path)) ?? [];
  return { anchor, target: (pattern ? path.replace(pattern, '') : path).replace(/^\.\//, '') };
}

/** A path that a script builds from a folder that it knows. */
export interface JoinedPath extends Reference {
  /** The variable that the script keeps it in. */
  variable?: string;
}
