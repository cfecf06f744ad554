import { type Span, spanAt, spanOfMatch } from '../base/span.js';
import { watch } from '../base/text-index.js';
import type { ProjectFile } from '../model/types.js';

/** One rule, or all of them, switched off for a part of a file by a comment. */
export interface Directive {
  /** A rule id, `family.*` or `*`. */
  rule: string;
  comment: Span;
  covers: Span;
  /** It runs to the end of the file, so it also covers findings about the file as a whole. */
  open: boolean;
}

const PREFIX = watch(['skillgate-']);
const COMMENT = /(<!--|#|\/\/)[ \t]{0,9}skillgate-(disable-next-line|disable|enable)(?![\w-])(.{0,500})/g;

function isRealComment(file: ProjectFile, opener: string, offset: number): boolean {
  if (!file.isMarkdown) return /^\s*$/.test(file.source.before(offset));
  if (offset < file.markdown.start) return opener === '#' && /^\s*$/.test(file.source.before(offset));
  return opener === '<!--' && spanAt(file.markdown.comments(), offset)?.start === offset;
}

/** The next line with text that is not a directive itself. In frontmatter, the whole field on it. */
function nextLine(file: ProjectFile, offset: number): Span {
  const { source } = file;
  let line = source.lineAt(offset) + 1;
  const last = Math.min(source.lineStarts.length, line + 20);
  while (line < last && /^\s*(?:$|(?:<!--|#|\/\/) ?skillgate-)/.test(source.after(source.spanOfLine(line).start)))
    line++;
  const span = source.spanOfLine(line);
  const entry = file.component && file.frontmatter.entries().find(({ keySpan }) => keySpan.start === span.start);
  return { start: span.start, end: Math.max(span.end, entry?.value.end ?? 0) + 1 };
}

export function findDirectives(file: ProjectFile): Directive[] {
  const directives: Directive[] = [];
  if (!file.index.holds(PREFIX)) return directives;
  for (const match of [...file.text.matchAll(COMMENT)].slice(0, 1000)) {
    const [, opener = '', action, rest = ''] = match;
    if (!isRealComment(file, opener, match.index)) continue;
    const end = rest.indexOf('-->');
    const comment = { start: match.index, end: spanOfMatch(match).end - (end < 0 ? 0 : rest.length - end - 3) };
    // What follows "--" is the reason.
    const named = (rest.split(/-->|\s--\s/)[0] ?? '').split(/[\s,]+/).filter(Boolean);
    if (action === 'enable') {
      for (const each of directives.filter(({ open, rule }) => open && (named.length === 0 || named.includes(rule)))) {
        Object.assign(each, { open: false, covers: { start: each.covers.start, end: comment.start } });
      }
      continue;
    }
    const open = action === 'disable';
    const covers = open ? { start: comment.start, end: file.text.length + 1 } : nextLine(file, comment.start);
    for (const rule of named.length > 0 ? named : ['*']) directives.push({ rule, comment, covers, open });
  }
  return directives;
}
