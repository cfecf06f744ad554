import { oncePer } from '../../base/lazy.js';
import type { Span } from '../../base/span.js';
import { spanOfGroup } from '../../base/span.js';
import type { Document } from '../../documents/document.js';
import type { Source } from '../../parse/source.js';
import { type Reference, splitAnchor } from './reference.js';

// References that can stand in a text file of any kind.

const PATH_START = /(?:\$\{\w{1,40}\}"?|\{baseDir\}|[\p{L}\p{N}_./@$~+%:-])*$/u;
const PATH_END = /^[\p{L}\p{N}_./+%-]*/u;
const URL_OF_FILE =
  /^https?:\/\/(?:(?:www\.)?github\.com\/([\w.-]+\/[\w.-]+)\/(?:blob|tree|raw)|raw\.githubusercontent\.com\/([\w.-]+\/[\w.-]+))\/(?:refs\/heads\/)?(?:main|master|HEAD|trunk)\//;

export interface WrittenPath extends Reference {
  /** The `owner/name` in a URL of a file on a repository's default branch. */
  repository?: string;
}

/** The whole path or URL that a word is part of. Absent for a URL that is not that of a file on GitHub. */
export function pathAround(source: Source, word: Span): WrittenPath | undefined {
  const head = PATH_START.exec(source.before(word.start, 300))?.[0] ?? '';
  const tail = PATH_END.exec(source.after(word.end, 300))?.[0] ?? '';
  const whole = (head + source.slice(word) + tail).replace(/(?<=[^./])\.+$/, '');
  const url = URL_OF_FILE.exec(whole);
  if (!url && whole.includes('://')) return undefined;
  const written = url ? whole : whole.slice(whole.lastIndexOf(':') + 1);
  const end = word.start - head.length + whole.length;
  const span = { start: end - written.length, end };
  if (url) {
    const repository = (url[1] ?? url[2])?.toLowerCase();
    return { kind: 'link', written, span, anchor: 'root', target: whole.slice(url[0].length), repository };
  }
  const isLink = /\]\($|\b(?:href|src)=["']$/.test(source.before(span.start, 8));
  if (isLink && written.startsWith('/'))
    return { kind: 'link', written, span, anchor: 'root', target: written.slice(1) };
  return { kind: isLink ? 'link' : 'path', written, span, ...splitAnchor(written.replace(/^@|"/g, '')) };
}

/** A command that installs a plugin, as in `/plugin install name@marketplace`. */
export interface InstallCommand {
  plugin: Reference;
  marketplace?: Reference;
}

const INSTALL =
  /\bplugins? (?:install|add|enable|update)(?: (?:--scope|-s)[ =]\w{1,9})? {1,4}["']?([a-z\d][\w.-]{0,79})(?:@([\w./-]{1,140}))?(?![\w./:@<{*$-])/dgi;

export const installsIn = oncePer(({ source }: Document): InstallCommand[] =>
  [...source.text.matchAll(INSTALL)].map((match) => {
    const nameAt = (group: number): Reference => {
      const written = (match[group] ?? '').replace(/\.+$/, '');
      const { start } = spanOfGroup(match, group);
      return { kind: 'name', written, span: { start, end: start + written.length }, target: written };
    };
    return { plugin: nameAt(1), marketplace: match[2] === undefined ? undefined : nameAt(2) };
  }),
);

const ROW =
  /^ {0,12}(?:[-*+]|\d{1,3}\.|\|) {1,9}(?:[^\p{L}\p{N}\s[*`|]{1,4} )?([[*`]{1,5})\/?(?:[\w-]{1,64}:)?([\w.-]{2,64})(?=[\]*`]| [<[])/du;

/** The name that opens a list item or a table row, in bold, in backticks or as a link. */
export function nameOpening(source: Source, line: number): Reference | undefined {
  const { start } = source.spanOfLine(line);
  const match = ROW.exec(source.after(start));
  const [from = 0, to = 0] = match?.indices?.[2] ?? [];
  const written = match?.[2];
  return written
    ? { kind: 'name', written, span: { start: start + from, end: start + to }, target: written }
    : undefined;
}

/** Where a `marketplace add` command gets a marketplace. */
export interface MarketplaceSource {
  start: number;
  /** As `owner/name` in lower case. Absent for a folder, which is a clone of the repository that the text is in. */
  repository?: string;
}

const MARKETPLACE_ADD = /\bmarketplace add {1,4}["']?(?:(?:https:\/\/|git@)github\.com[/:])?([^\s"'`#@]{1,200})/g;

export const sourcesIn = oncePer(({ source }: Document): MarketplaceSource[] =>
  [...source.text.matchAll(MARKETPLACE_ADD)].map(({ 1: place = '', index }) => ({
    start: index,
    repository: /^[./~$<]/.test(place) ? undefined : place.toLowerCase().replace(/(?:\.git)?[/.]?$/, ''),
  })),
);

/** The links that start from the repository's root: with a slash, or as the URL of a file on GitHub. */
export const rootLinksIn = oncePer(({ source, markdown }: Document): WrittenPath[] =>
  markdown.links().flatMap(({ target, span }) => {
    if (!/^\/\w|^https:\/\/(?:raw\.)?github/.test(target)) return [];
    const link = pathAround(source, { start: span.start, end: span.start + (/^[^#?]*/.exec(target)?.[0].length ?? 0) });
    return link?.anchor === 'root' && !/[%{<*]/.test(link.target) ? link : [];
  }),
);

/** Every word that could be a name, whole and without a file's extension. */
export const wordsIn = oncePer(
  ({ source }: Document): ReadonlySet<string> =>
    new Set(source.text.match(/\w(?:[\w.-]{0,200}\w)?/g)?.flatMap((word) => [word, word.replace(/\.\w+$/, '')])),
);
