import { joinPath, leavesRoot, parentOf, relativePath } from '../../base/paths.js';
import { joinSome, quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import type { ProjectFile } from '../../model/types.js';
import { isMissing, resolve } from '../../tree/resolve.js';
import { defineRule, type Problem } from '../rule.js';
import { body } from '../shared/examples.js';
import { replacement } from '../shared/fields.js';
import { anchorFolder, candidatesFor, skillOf } from '../shared/mentions.js';
import { isInExample, isInQuotationMarks } from '../shared/prose.js';
import { SOURCES } from '../shared/sources.js';
import { type LocalLink, localLinksIn, pointsElsewhere } from './links.js';
import { findInNamedSkill, findMoved, isGenerated } from './moved.js';

const GUIDE = { 'references/wording.md': '# Wording\n' };

function rewrite(file: ProjectFile, { anchor, written, path }: LocalLink, target: string): string {
  const from = (anchor && anchorFolder(file, anchor)) ?? parentOf(file.path);
  const relative = relativePath(from, target).replace(
    /[ ()#?%]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const prefix = anchor
    ? written.slice(0, written.indexOf('/') + 1)
    : written.startsWith('./') && !relative.startsWith('..')
      ? './'
      : '';
  return prefix + relative + (path.endsWith('/') ? '/' : '');
}

function explain(project: Project, file: ProjectFile, link: LocalLink): Problem {
  const inOtherCase = resolve(project.tree, link.destination, true).path;
  const fromElsewhere = candidatesFor(file, link).find((path) => resolve(project.tree, path).path !== undefined);
  const nearby = inOtherCase
    ? [inOtherCase]
    : fromElsewhere
      ? [fromElsewhere]
      : findMoved(project, file, link.destination);
  const [only, ...others] = nearby.length > 0 ? nearby : findInNamedSkill(project, file, link.destination);
  const better = only === undefined || others.length > 0 ? undefined : rewrite(file, link, only);
  const skill = skillOf(file);
  // A file of the same name in another skill may be another file altogether.
  const safe =
    inOtherCase !== undefined ||
    !skill ||
    project.files.get(only ?? '').skill === skill ||
    link.path.endsWith(relativePath(parentOf(parentOf(only ?? '')), only ?? ''));
  const cause = inOtherCase
    ? 'differs from the file in letter case, so it is dead on Linux'
    : 'leads to nothing, so the agent cannot follow it';
  const choices = only && `It may be ${joinSome([only, ...others]).replace(' and ', ' or ')}.`;
  // One nearby file of that name shows that the link is no sample, unless it leads into a dot-folder of the user's.
  const isMeant = (nearby.length === 1 && !/^\.\w[^/]*\//.test(link.written)) || !mayIllustrate(file, link);
  const isCertain = file.isLoaded && isMeant && !fromElsewhere && !isGenerated(project, link.destination);
  return {
    span: link.pathSpan,
    severity: isCertain ? 'error' : 'warning',
    message: `The link to ${quote(link.written)} ${cause}.`,
    help: better ? `Did you mean ${quote(better)}?` : (choices ?? 'Add the file, or remove the link.'),
    fix: better ? replacement(`Link to ${better}`, link.pathSpan, better, safe) : undefined,
  };
}

/** The link may be part of a sample of the output, rather than one for the agent to follow. */
function mayIllustrate(file: ProjectFile, { span, path }: LocalLink): boolean {
  const isQuoted = file.text[span.start - 1] !== '"' && isInQuotationMarks(file, span.start);
  const isWebPath = !/^\.|\.\w+$|\/$|^(?:references|scripts|assets)\//.test(path);
  const isSlot = /(?:^|[-_/])(?:name|slug|title|foo)[./]/.test(path);
  return (
    isQuoted ||
    isWebPath ||
    isSlot ||
    span.start < (file.markdown.intendedFences().strayAt ?? 0) ||
    isInExample(file, span.start)
  );
}

/** Agents also resolve a path from the skill's folder, and in a project's own files from the project's. */
function worksFromElsewhere({ tree }: Project, file: ProjectFile, { anchor, path }: LocalLink): boolean {
  const folders = anchor ? [] : [anchorFolder(file, 'skill'), anchorFolder(file, 'project')];
  return folders.some((folder) => folder !== undefined && resolve(tree, joinPath(folder, path)).path !== undefined);
}

export default defineRule({
  id: 'references.broken-link',
  severity: 'error',
  fixable: true,
  docs: {
    summary: 'A relative link or image leads to nothing, or has the wrong letter case.',
    why: 'It is an error in a file that a host loads, and a warning in a bundled document. URLs, placeholders, code and templates are not checked.',
    source: SOURCES.spec,
    bad: body('Follow the [guide](wording.md).', GUIDE),
    good: body('Follow the [guide](references/wording.md).', GUIDE),
  },
  document(file, { report, project }) {
    if (pointsElsewhere(file)) return;
    for (const link of localLinksIn(file)) {
      const { destination, written, span } = link;
      // A bare word, as in [text](url), is a placeholder.
      if (!/[./]/.test(written) || leavesRoot(destination) || !isMissing(project.tree, destination)) continue;
      if (worksFromElsewhere(project, file, link) || !file.markdown.isRendered(span.start)) continue;
      report(explain(project, file, link));
    }
  },
});
