import { oncePer } from '../../base/lazy.js';
import { spanOfGroup } from '../../base/span.js';
import type { Document } from '../../documents/document.js';
import { isInCodeComment, type Language, languageOf } from '../../parse/code.js';
import type { Source } from '../../parse/source.js';
import { type Reference, splitAnchor } from './reference.js';

const JAVASCRIPT_IMPORT = /\b(?:from|import|require)[ \t]{0,9}\(?[ \t]{0,9}["'`]([^"'`\s$]{1,300})["'`]/dg;
const PYTHON_IMPORT =
  /^[ \t]{0,40}(?:from ([\w.]{1,200}) import (?:\(([^)]{0,2000})|(.{0,500}))|import ([\w., ]{1,500}))/dgm;
const RUBY_IMPORT = /\brequire_relative[ (]["']([^"'\s#]{1,300})["']/dg;
const SHELL_SOURCE = /(?:^|[;&|]|\bthen)[ \t]{0,40}(?:source|\.) +((?:\$\([^\n]{1,200}\)|[^\s;&|()]){1,300})/dgm;
// A script builds most paths from a variable, so only their literal end can be read.
const PATH_ENDING =
  /\.(?:sh|bash|zsh|py|rb|pl|ps1|nu|[cm]?[jt]s|md|txt|json|ya?ml)\b(?<=([\w./-]{1,300}))|\/(?<=(?:\$\w{1,60}|[})])"?\/)([\w./-]{1,300})/dg;

function referenceAt(match: RegExpExecArray, group: number, rest: Partial<Reference>): Reference {
  const written = match[group] ?? '';
  return { kind: 'import', written, span: spanOfGroup(match, group), target: written, ...rest };
}

/** `.a.b` is `./a/b`, and each further leading dot is a folder up. */
export function pythonTarget(module: string): string {
  const dots = /^\.*/.exec(module)?.[0].length ?? 0;
  return (dots === 1 ? './' : '../'.repeat(Math.max(0, dots - 1))) + module.slice(dots).replaceAll('.', '/');
}

const namesIn = (list: string): string[] => list.split(',').flatMap((item) => /^\s*([\w.]+)/.exec(item)?.[1] ?? []);

function pythonImports(match: RegExpExecArray): Reference[] {
  const [, from, inBrackets, onLine, plain = ''] = match;
  const language = 'python';
  if (from === undefined)
    return namesIn(plain).map((name) => referenceAt(match, 4, { language, target: pythonTarget(name) }));
  const folder = pythonTarget(from);
  // An imported name may be a module of its own.
  const members = namesIn(inBrackets ?? onLine ?? '').map((name) =>
    referenceAt(match, 1, { language, target: `${folder.replace(/\/$/, '')}/${name}`, isOptional: true }),
  );
  return [referenceAt(match, 1, { language, target: folder }), ...members];
}

const sourced = (match: RegExpExecArray): Reference[] => [
  referenceAt(match, 1, splitAnchor((match[1] ?? '').replace(/["']/g, ''))),
];

const IMPORTS: Partial<Record<Language, [RegExp, (match: RegExpExecArray) => Reference[]]>> = {
  javascript: [JAVASCRIPT_IMPORT, (match) => [referenceAt(match, 1, { language: 'javascript' })]],
  python: [PYTHON_IMPORT, pythonImports],
  ruby: [RUBY_IMPORT, (match) => [referenceAt(match, 1, { language: 'ruby' })]],
  shell: [SHELL_SOURCE, sourced],
  powershell: [SHELL_SOURCE, sourced],
};

const outsideComments = (source: Source, references: Reference[]): Reference[] =>
  references.filter(({ span }) => !isInCodeComment(source, span.start));

/** What a script imports or sources by a literal name. Installed packages are among them. */
export const importsIn = oncePer(({ source }: Document): Reference[] => {
  // A shell runs a file that has no "#!" line.
  const [pattern, read] = IMPORTS[languageOf(source) ?? 'shell'] ?? [];
  return pattern && read ? outsideComments(source, [...source.text.matchAll(pattern)].flatMap(read)) : [];
});

/** The other files that a script may start or read. Only one that leads somewhere means anything. */
export const possiblePathsInScript = oncePer(({ source }: Document): Reference[] =>
  outsideComments(
    source,
    [...source.text.matchAll(PATH_ENDING)].map((match) => {
      const reference = referenceAt(match, match[1] === undefined ? 2 : 1, { kind: 'path', anchor: 'unknown' });
      const isAfterVariable = /\$$/.test(source.before(reference.span.start, 1));
      return { ...reference, target: reference.written.replace(isAfterVariable ? /^\w+\// : /^\//, '') };
    }),
  ),
);
