import { isWithin, joinPath, parentOf, relativePath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { namesOf } from '../../model/names.js';
import type { Project } from '../../model/project.js';
import { isGenerated } from '../../model/references/generated.js';
import { originOf } from '../../model/references/origin.js';
import type { Reference } from '../../model/references/reference.js';
import { resolveReference } from '../../model/references/resolve.js';
import type { ProjectFile } from '../../model/types.js';
import type { Certainty, Problem } from '../rule.js';
import { SHELL_LANGUAGE } from '../shared/shell-fence.js';
import { isIllustration, isNotOurs } from './bundled-paths.js';
import { startsElsewhere } from './foreign-paths.js';

// Paths that are no part of a skill's own folder: in an agent or a command, and in a project's own skill.

const COMPONENT_PATH = /(?:^|\/)(?:skills\/[^/]+\/.|(?:agents|commands)\/.*\.md$|SKILL\.md$)/;
const RESOURCE_PATH = /(?:^|\/)(?:references?|scripts|assets|templates)\//;

const hasFolder = ({ files }: Project, file: ProjectFile, mention: Reference, folder: string): boolean =>
  resolveReference(files, { ...mention, target: folder }, originOf(file)).status === 'folder';

/** A project's source changes all the time, and a skill may name a file that it has yet to write. */
function certaintyInProject(project: Project, file: ProjectFile, mention: Reference): Certainty | undefined {
  const { target } = mention;
  if (!hasFolder(project, file, mention, parentOf(target))) return undefined;
  if (/^\.(?:claude|agents|github)\//.test(target) && COMPONENT_PATH.test(target)) return 'likely';
  return /^\.\w/.test(target) ? undefined : 'possible';
}

/** An agent or a command of a plugin means one of the plugin's files when it climbs to it, or spells its place. */
function certaintyInPlugin(project: Project, file: ProjectFile, mention: Reference): Certainty | undefined {
  const { target } = mention;
  const isShaped = COMPONENT_PATH.test(target) || RESOURCE_PATH.test(target);
  if (target.startsWith('../')) return isShaped ? 'likely' : undefined;
  const [first = ''] = target.split('/');
  if (!isShaped || first.startsWith('.')) return undefined;
  const root = originOf(file).plugin ?? '';
  if (!project.tree.list(root)?.has(first) && !project.tree.list(parentOf(file.path))?.has(first)) return undefined;
  return COMPONENT_PATH.test(target) || /^references?$/.test(first) ? 'likely' : 'possible';
}

function certaintyOf(project: Project, file: ProjectFile, mention: Reference): Certainty | undefined {
  const { component } = file;
  if (!component || !mention.target.includes('/') || (mention.anchor && mention.anchor !== 'project')) return undefined;
  if (component.projectFolder !== undefined) {
    const climbs = component.kind !== 'skill' && mention.target.startsWith('../');
    return (climbs ? certaintyInPlugin : certaintyInProject)(project, file, mention);
  }
  return component.kind === 'skill' || mention.anchor ? undefined : certaintyInPlugin(project, file, mention);
}

function isSetOff(file: ProjectFile, { span, written }: Reference): boolean {
  const language = file.markdown.fenceLanguageAt(span.start);
  if (language !== undefined)
    return (
      SHELL_LANGUAGE.test(language) && /\b(?:python3?|bash|sh|node|cat|source) $/.test(file.source.before(span.start))
    );
  return written.startsWith('@') || /[`*]$|`\w+ $|\b(?:see|read|follow|load) $/i.test(file.source.before(span.start));
}

/** The finding for the mentions of one path, if it leads nowhere. */
export function absentElsewhere(project: Project, file: ProjectFile, mentions: Reference[]): Problem | undefined {
  const [any] = mentions;
  const certainty = any && certaintyOf(project, file, any);
  if (!any || !certainty) return undefined;
  const origin = originOf(file);
  const { status, expected = '' } = resolveReference(project.files, any, origin);
  const places = [expected, joinPath(origin.plugin ?? origin.project ?? '', any.target)];
  if (status !== 'missing' || places.some((path) => isGenerated(project.files, path))) return undefined;
  const plain = mentions.map((mention) => ({ ...mention, target: mention.target.replace(/^(?:\.\.\/)+/, '') }));
  if (plain.some((mention) => isNotOurs(file, mention) || isIllustration(file, mention))) return undefined;
  const first = plain.find((mention) => isSetOff(file, mention));
  if (!first) return undefined;
  const home = origin.plugin ?? origin.project ?? '';
  const namesakes = namesOf(project)
    .namesakesOf(first.target)
    .slice(0, 200)
    .filter((path) => isWithin(home, path));
  // The path may start from a skill or a package that the text has named.
  if (first.target === any.target && namesakes.some((path) => path.endsWith(`/${first.target}`))) return undefined;
  if (startsElsewhere(project, first) && !namesakes.some((path) => COMPONENT_PATH.test(path))) return undefined;
  const [moved, ...others] = namesakes.filter(
    (path) => !path.endsWith('/SKILL.md') || path.endsWith(first.target.split('/').slice(-2).join('/')),
  );
  const better = moved && relativePath(first.target === any.target ? home : parentOf(file.path), moved);
  return {
    span: first.span,
    certainty,
    message: `${quote(first.written)} is not in the ${origin.project === undefined ? 'plugin' : 'project'}, so the agent cannot open or run it.`,
    help: better && others.length === 0 ? `Did you mean ${quote(better)}?` : 'Correct the path, or remove the mention.',
  };
}
