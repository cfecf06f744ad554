import { oncePer } from '../../base/lazy.js';
import { joinPath, nameOf, parentOf, relativePath } from '../../base/paths.js';
import type { Span } from '../../base/span.js';
import type { ProjectFile } from '../../model/types.js';
import { anchorFolder, type PathReference, splitAnchor } from '../shared/mentions.js';

export interface LocalLink extends PathReference {
  written: string;
  span: Span;
  /** The part of the span before the fragment. */
  pathSpan: Span;
  fragment?: string;
  /** Where it points in the tree. For a link within the page, that is the page. */
  destination: string;
}

const NOT_LOCAL = /^(?:[a-z][\w+.-]*:|[/~@]|www\.|[\w-]+\.(?:com|org|net|io|dev|ai)(?:\/|$))/i;
const PLACEHOLDER =
  /[${}<>[\]*|%"'`,=]|\.\.\.|…|(?:^|\/)path\/to\/|(?:^|\/)(?:your|my)[-_]|XXX|YYYY|NNN|^[A-Z_]+_(?:URL|LINK|PATH)$/;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The links that point into the repository. Some may be inside code. */
export const localLinksIn = oncePer((file: ProjectFile): LocalLink[] =>
  file.markdown.links().flatMap(({ target, span }) => {
    if (NOT_LOCAL.test(target)) return [];
    const [written = ''] = target.split(/[#?]/);
    const fragment = target.includes('#') ? decode(target.slice(target.indexOf('#') + 1)) : undefined;
    const reference = splitAnchor(
      decode(written)
        .replace(/\\([_()])/g, '$1')
        .replace(/:\d+(?:-\d+)?$/, ''),
    );
    const folder = reference.anchor ? anchorFolder(file, reference.anchor) : parentOf(file.path);
    if (folder === undefined || PLACEHOLDER.test(reference.path)) return [];
    const destination = written === '' ? file.path : joinPath(folder, reference.path);
    return {
      ...reference,
      written,
      span,
      pathSpan: { start: span.start, end: span.start + written.length },
      fragment,
      destination,
    };
  }),
);

/** A template's references are meant for the place that it is copied to, and a changelog's for the past. */
export function pointsElsewhere(file: ProjectFile): boolean {
  if (file.component || !file.skill) return false;
  return /(?:^|\/)(?:assets|templates?|examples?|samples?|tests?|evals?|fixtures)\/|template|sample|^changelog\./i.test(
    relativePath(file.skill.folder, file.path),
  );
}

/** A README in a skill is for people who browse the repository. */
export function isReadme(file: ProjectFile): boolean {
  return !file.component && /^readme\b/i.test(nameOf(file.path));
}
