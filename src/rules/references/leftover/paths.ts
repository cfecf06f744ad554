import { lastIndexWhere } from '../../../base/collections.js';
import { oncePer } from '../../../base/lazy.js';
import { ancestorsOf, isWithin, joinPath, nameOf, parentOf, relativePath } from '../../../base/paths.js';
import type { Span } from '../../../base/span.js';
import { namesOf } from '../../../model/names.js';
import type { Project } from '../../../model/project.js';
import { isGenerated } from '../../../model/references/generated.js';
import { importsIn } from '../../../model/references/in-scripts.js';
import { pathAround, type WrittenPath } from '../../../model/references/in-text.js';
import { installedFolderOf, originOf } from '../../../model/references/origin.js';
import type { Reference } from '../../../model/references/reference.js';
import { type Destination, resolveReference } from '../../../model/references/resolve.js';
import type { Removals } from '../../../model/removals.js';
import { advertisedRepositories, ownRepositories } from '../../../model/repository.js';
import type { ProjectFile } from '../../../model/types.js';
import { isMissing } from '../../../tree/resolve.js';
import type { Mention } from './mention.js';

type Found = Destination & { path: string };

// The user's own project has such folders too, and an install makes them.
const IN_HOST_FOLDER = /^\.(?:claude|agents?|codex|gemini|opencode|cursor|copilot|windsurf|kiro)\//;
const DISTINCTIVE = /[-_]|.\.\w+$/;

export const earlierPaths = oncePer(({ renamed }: Removals) => new Map([...renamed].map(([from, to]) => [to, from])));

/** In a marketplace entry, a path starts from the entry's source. */
function leadsFromEntry({ marketplaces, tree }: Project, file: ProjectFile, { span, target }: Reference): boolean {
  const entries = (file.isConfig && marketplaces.find((each) => each.file === file)?.entries) || [];
  const folder =
    entries[lastIndexWhere(entries, ({ data, path }) => data.extentOf(...path).start <= span.start)]?.folder;
  return folder !== undefined && !isMissing(tree, joinPath(folder, target));
}

/** What a reference led to before the change, if that is gone and the reference now leads nowhere. */
function lostTarget(removals: Removals, file: ProjectFile, reference: Reference): Found | undefined {
  const { base, head } = removals;
  const origin = originOf(file);
  if (resolveReference(head.files, reference, origin).path !== undefined) return undefined;
  if (leadsFromEntry(head, file, reference)) return undefined;
  const earlier = base.files.find(earlierPaths(removals).get(file.path) ?? file.path);
  const asWritten = resolveReference(base.files, reference, earlier ? originOf(earlier) : origin);
  // A path that climbs too far still spells out what it means.
  const fromRoot = { ...reference, anchor: 'root', target: reference.target.replace(/^(?:\.\.\/)+/, '') } as const;
  const overshoots = asWritten.status === 'outside' && fromRoot.target.split('/').length > 2;
  const found = overshoots ? resolveReference(base.files, fromRoot, origin) : asWritten;
  const { path } = found;
  const isLost = path !== undefined && isMissing(head.tree, path) && !isGenerated(head.files, path);
  return isLost ? { ...found, path } : undefined;
}

function formOf(
  { base, head }: Removals,
  file: ProjectFile,
  mention: WrittenPath,
  found: Found,
): Mention['form'] | undefined {
  const { kind, written, target, anchor, repository } = mention;
  if (repository) {
    const own = [...ownRepositories(base), ...ownRepositories(head)];
    if (own.includes(repository)) return 'exact';
    if (advertisedRepositories(head).includes(repository) && target.includes('/')) return 'clear';
    return own.length === 0 && target.includes('/') ? 'loose' : undefined;
  }
  const isInManifest = file.isConfig && !file.isMarkdown && written.startsWith('./');
  if (kind === 'link' || isInManifest || anchor === 'plugin' || anchor === 'skill') return 'exact';
  if (IN_HOST_FOLDER.test(target) && originOf(file).project === undefined) return undefined;
  const installed = installedFolderOf(file);
  const isInInstall = file.reach !== 'shipped' && file.reach !== 'front-page' && installed !== undefined;
  const wasReached = found.status === 'folder' || !['outside', 'shipped'].includes(base.files.get(found.path).reach);
  // A published skill speaks of its user's project, whose files may be called as this repository's are.
  if (isInInstall && !wasReached && !isWithin(file.skill?.folder || '\0', found.path)) return undefined;
  const names = target.split('/').filter((name) => !/^\.{0,2}$/.test(name));
  const isDistinctive = names.some((name) => DISTINCTIVE.test(name));
  if (IN_HOST_FOLDER.test(target))
    return isDistinctive && file.reach !== 'outside' && file.reach !== 'front-page' ? 'clear' : 'loose';
  if (names.length > 2 || (names.length === 2 && (isDistinctive || written.startsWith('.')))) return 'clear';
  if (names.length === 2) return base.files.find(joinPath(found.path, 'SKILL.md')) ? 'clear' : 'loose';
  if (/^@?\.\.?\//.test(written)) return isDistinctive ? 'clear' : undefined;
  // A bare file name is a fair way to refer to a file that has only moved.
  return found.status === 'file' && isDistinctive && namesOf(head).namesakesOf(target).length === 0
    ? 'loose'
    : undefined;
}

/** The new path, written from the folder that the old one started from. */
function rewrite(removals: Removals, file: ProjectFile, mention: Reference, { path, base }: Found): string | undefined {
  const to = removals.movedTo(path);
  const { kind, written, target, anchor } = mention;
  if (to === undefined || !written.endsWith(target) || /[ ()#?%]/.test(to)) return undefined;
  const lead = written.slice(0, -target.length);
  const slash = target.endsWith('/') ? '/' : '';
  if (anchor === 'root') return lead + to + slash;
  const start =
    base === 'own' ? parentOf(file.path) : ancestorsOf(path).find((each) => joinPath(each, target) === path);
  if (start === undefined) return undefined;
  const from = isMissing(removals.head.tree, start) ? (removals.movedTo(start) ?? start) : start;
  if (isWithin(from, to)) return lead + relativePath(from, to) + slash;
  if (anchor) return undefined;
  return (kind === 'link' || target.startsWith('../') ? relativePath(from, to) : to) + slash;
}

/** The part of a path up to one of its words, as `skills/old` in `skills/old/scripts/*.py`. */
function upTo(path: WrittenPath, word: Span): WrittenPath {
  const cut = path.span.end - word.end;
  const shorten = (text: string): string => text.slice(0, text.length - cut);
  return {
    ...path,
    written: shorten(path.written),
    target: shorten(path.target),
    span: { ...path.span, end: word.end },
  };
}

export function pathMention(removals: Removals, file: ProjectFile, word: Span): Mention | undefined {
  const whole = pathAround(file.source, word);
  if (!whole || whole.span.start > word.start) return undefined;
  for (const path of file.text[word.end] === '/' ? [whole, upTo(whole, word)] : [whole]) {
    const found = path.target === '' ? undefined : lostTarget(removals, file, path);
    const form = found && formOf(removals, file, path, found);
    if (!found || !form) continue;
    const removal = removals.causeOf(found.path, found.status === 'file' ? 'file' : 'folder');
    // Where the whole path led nowhere before either, only the folder of a skill or plugin shows what it means.
    if (path !== whole && removal.kind === 'folder') continue;
    const replacement = rewrite(removals, file, path, found);
    const isBare = !path.written.includes('/') && path.kind !== 'link';
    const isGuess = found.status === 'file' ? !removals.isPlainMove(found.path) : removal.kind === 'folder';
    return {
      removal,
      span: path.span,
      form,
      isGuess,
      replacement: isBare && replacement ? nameOf(replacement) : replacement,
    };
  }
  return undefined;
}

export function importMentions(removals: Removals, file: ProjectFile): Mention[] {
  return importsIn(file.document).flatMap((reference): Mention | [] => {
    const found = reference.language && !reference.isOptional ? lostTarget(removals, file, reference) : undefined;
    if (found?.status !== 'file' || (found.base !== 'own' && !reference.target.includes('/'))) return [];
    return { removal: removals.causeOf(found.path, 'file'), span: reference.span, form: 'clear' };
  });
}
