import { isRecord } from '../base/collections.js';
import { joinPath } from '../base/paths.js';
import type { Data, DataPath } from '../parse/data.js';
import { pathsAt } from './plugin.js';
import { withSlashes } from './references/reference.js';
import type { Install, Reading } from './types.js';

/** The data of the whole file, as this host parses it. */
export function dataOf({ format, file }: Reading): Data | undefined {
  return format.frontmatter ? file.frontmatter.data : file.parsed.data;
}

export interface DeclaredPath {
  text: string;
  path: DataPath;
}

/** The paths that a manifest or an entry gives in a field, such as `skills` or `interface/logo`. */
export function pathsIn(reading: Reading, field: string): DeclaredPath[] {
  const data = dataOf(reading);
  const keys = field.split('/');
  const key = keys.pop() as string;
  const paths = data ? pathsAt({ file: reading.file, data, path: [...reading.path, ...keys] }, key) : [];
  return reading.install?.format.hasSeparatorVariable
    ? paths.map(({ text, path }) => ({ text: withSlashes(text), path }))
    : paths;
}

/** Codex passes over a path that does not start with "./", and over one that names the root or leaves it. */
const isStrictPath = (text: string): boolean =>
  text.startsWith('./') && joinPath(text) !== '' && !text.split('/').includes('..');

/** Where an install looks because of a field. Undefined when the field is absent or ignored, so the default applies. */
export function locationsOf({ declarations, format, plugin }: Install, field: string): string[] | undefined {
  const texts = declarations.flatMap((reading) => pathsIn(reading, field).map(({ text }) => text));
  const kept = format.ignoresBarePaths ? texts.filter(isStrictPath) : texts;
  // A glob stands for the folder that it starts in.
  const plain = (text: string): string => (format.expandsGlobs ? text.replace(/(?:^|\/)[^/]*\*.*/s, '') : text);
  const isEmptyList =
    format.takesEmptyLists && declarations.some((each) => Array.isArray(dataOf(each)?.get(...each.path, field)));
  return kept.length > 0 || isEmptyList ? kept.map((text) => joinPath(plugin.root, plain(text))) : undefined;
}

/** The places in a manifest or an entry where a field holds content instead of a path. */
export function inlinePathsIn(reading: Reading, field: string): DataPath[] {
  const path = [...reading.path, ...field.split('/')];
  const value = dataOf(reading)?.get(...path);
  if (Array.isArray(value)) return value.flatMap((item, index) => (isRecord(item) ? [[...path, index]] : []));
  return isRecord(value) ? [path] : [];
}
