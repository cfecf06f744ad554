import { unique } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { joinPath, parentOf } from '../../base/paths.js';
import { type Span, spanAt } from '../../base/span.js';
import { isSkill } from '../../model/component.js';
import type { ProjectFile, Skill } from '../../model/types.js';

export type Anchor = 'skill' | 'plugin' | 'project';

export interface PathReference {
  /** Without its variable, `@` or leading `./`. */
  path: string;
  /** The folder that a leading variable stands for. */
  anchor?: Anchor;
}

/** Something in the text that is written like the path of a file, other than a link. */
export interface Mention extends PathReference {
  written: string;
  span: Span;
}

const ANCHORS: [Anchor, RegExp][] = [
  ['skill', /^(?:\$\{?(?:CLAUDE_)?SKILL_DIR\}?|\{baseDir\})\//],
  ['plugin', /^\$\{?CLAUDE_PLUGIN_ROOT\}?\//],
  ['project', /^\$\{?CLAUDE_PROJECT_DIR\}?\//],
];

const EXTENSIONS =
  'md|txt|py|sh|bash|nu|ps1|rb|[cm]?js|[jt]sx?|json|ya?ml|toml|csv|xml|html|css|sql|tex|ipynb|dot|pdf|png|svg|docx|xlsx|pptx|template|tmpl';
// It starts at the extension and looks back, which is much quicker than trying every word.
const FILE_NAME = new RegExp(
  String.raw`\.(?<=[^/\s]\.)(?:${EXTENSIONS})(?![\w/-]|\.\w|[\x60*]{0,3}\]\()(?<=([\w./@$\{}~\\-]{1,300}))`,
  'g',
);
// Before a path, these make it part of a longer name, a placeholder such as <name>.md, or a URL.
const CONTINUES_NAME = /[\w>\]:\u00C0-\u1FFF]/;

export function splitAnchor(written: string): PathReference {
  const [anchor, pattern] =
    (/^[${]/.test(written) ? ANCHORS : []).find(([, candidate]) => candidate.test(written)) ?? [];
  return { anchor, path: (pattern ? written.replace(pattern, '') : written).replace(/^\.\//, '') };
}

export const mentionsIn = oncePer((file: ProjectFile): Mention[] => {
  const { text, markdown } = file;
  const links = markdown.links().map(({ span }) => span);
  const mentions: Mention[] = [];
  for (const { 0: extension, 1: written = '', index } of text.matchAll(FILE_NAME)) {
    const end = index + extension.length;
    const start = end - written.length;
    const previous = text.charAt(start - 1);
    // A bare name counts only where it is set off as one.
    const isPath = written.includes('/') || written.includes('\\') || previous === '`' || previous === '*';
    if (!isPath || start === index || start < markdown.start || CONTINUES_NAME.test(previous) || spanAt(links, index))
      continue;
    const span = { start, end };
    mentions.push({ written, span, ...splitAnchor(written.replace(/^@/, '')) });
  }
  return mentions;
});

/** The skill that a document is part of. */
export function skillOf(file: ProjectFile): Skill | undefined {
  if (!file.component) return file.skill;
  return isSkill(file.component) ? file.component : undefined;
}

export function anchorFolder(file: ProjectFile, anchor: Anchor): string | undefined {
  const owner = file.component ?? file.skill;
  if (anchor === 'skill') return skillOf(file)?.folder;
  return anchor === 'plugin' ? owner?.plugin?.root : owner?.projectFolder;
}

/** The paths in the tree that a reference can mean, the likeliest first. */
export function candidatesFor(file: ProjectFile, { anchor, path }: PathReference): string[] {
  const folders = anchor
    ? [anchorFolder(file, anchor)]
    : [parentOf(file.path), ...(['skill', 'plugin', 'project'] as const).map((each) => anchorFolder(file, each)), ''];
  return unique(folders.filter((folder) => folder !== undefined)).map((folder) => joinPath(folder, path));
}

export const SHELL_LANGUAGE = /^(?:bash|sh|shell|zsh|console|terminal|!)$/;
