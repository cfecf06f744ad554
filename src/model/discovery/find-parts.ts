import { entriesOf } from '../../base/collections.js';
import { isWithin, joinPath, nameOf, parentOf, relativePath } from '../../base/paths.js';
import type { Part } from '../../hosts/format.js';
import { pathsUnder, resolve } from '../../tree/resolve.js';
import type { Files } from '../file.js';
import { inlinePathsIn, locationsOf } from '../reading.js';
import type { Install, ProjectFile, Reading } from '../types.js';

type Owner = Pick<Reading, 'host' | 'isReported' | 'plugin' | 'install' | 'projectFolder' | 'traits'>;
type Found = Pick<Reading, 'file' | 'missed'>;

const DOCUMENT = /^(?:readme|claude|agents)\.md$/i;

/** The file at a path. A link that leads nowhere counts, so that it is reported. */
export function fileAt(files: Files, path: string): ProjectFile | undefined {
  const entry = files.tree.list(resolve(files.tree, parentOf(path)).path ?? '.git')?.get(nameOf(path));
  return entry === undefined || entry === 'folder' ? undefined : (files.find(path) ?? files.get(path));
}

function filesAt(files: Files, { takes, mistaken, role }: Part, location: string): Found[] {
  if (!takes) {
    // A bundle of MCP servers is an archive.
    const file = role === 'mcp' && !/\.(?:json|toml)$/.test(location) ? undefined : fileAt(files, location);
    return file ? [{ file }] : [];
  }
  const { kind, path: target } = resolve(files.tree, location);
  if (kind !== 'folder' && kind !== 'file') return [];
  return (kind === 'file' ? [target] : pathsUnder(files.tree, target)).flatMap((path): Found[] => {
    const below = kind === 'file' ? nameOf(path) : relativePath(target, path);
    if (DOCUMENT.test(nameOf(path))) return [];
    if (takes.test(below)) return [{ file: files.find(path) ?? files.get(path) }];
    return mistaken?.[0].test(below) ? [{ file: files.get(path), missed: 'misnamed' }] : [];
  });
}

/** A skill keeps prompts for its own use in folders such as `agents`. They count when a manifest points into the skill. */
function isSkillsOwnPrompt({ skill, path }: ProjectFile, location: string, home: string): boolean {
  if (skill === undefined || skill.folder === home || path === location) return false;
  return isWithin(skill.folder, home) || !isWithin(skill.folder, parentOf(location));
}

/** The readings of one part in some places. */
export function readingsAt(files: Files, part: Part, locations: readonly string[], owner: Owner): Reading[] {
  if (locations.length === 0) return [];
  const { role, format } = part;
  const { host, isReported, plugin, install, projectFolder } = owner;
  const traits = [...owner.traits, ...(part.traits ?? [])];
  const home = plugin?.root ?? projectFolder;
  const found = new Map<ProjectFile, Found>();
  for (const location of new Set(locations)) {
    for (const each of filesAt(files, part, location)) {
      if (!part.takes || !isSkillsOwnPrompt(each.file, location, home ?? '')) found.set(each.file, each);
    }
  }
  return (
    [...found.values()]
      // Named members give all readings one shape, which a spread would not. Every check reads them.
      .map(({ file, missed }) => ({
        host,
        isReported,
        plugin,
        install,
        projectFolder,
        file,
        missed,
        role,
        format,
        part,
        traits,
        path: [],
      }))
  );
}

/** Events that lack a wrapper which the host wants count as not given. */
function isTaken({ file, path, format }: Reading): boolean {
  const keys = entriesOf(file.data?.get(...path)).map(([key]) => key);
  return format.hooks?.inline !== 'wrapped' || keys.length === 0 || keys.includes('hooks');
}

function declaredLocations(
  files: Files,
  install: Install,
  { field, isInlineOnly, isSingle }: Part,
): string[] | undefined {
  const locations = field && !isInlineOnly ? locationsOf(install, field) : undefined;
  if (!isSingle || !field) return locations;
  const isText = install.declarations.some(({ file, path }) => file.data?.text(...path, field) !== undefined);
  return isText && locations?.every((path) => fileAt(files, path)) ? locations : undefined;
}

function partOf(files: Files, install: Install, part: Part, owner: Owner): Reading[] {
  const { role, format, field } = part;
  const at = (paths: readonly string[]): Reading[] =>
    readingsAt(
      files,
      part,
      paths.map((path) => joinPath(install.plugin.root, path)),
      owner,
    );
  const miss = (readings: Reading[], missed: Reading['missed']): Reading[] =>
    readings.filter((reading) => !reading.missed).map((reading) => ({ ...reading, missed }));
  const locations = declaredLocations(files, install, part);
  const declared = readingsAt(files, part, locations ?? [], owner);
  const inline = (field && !part.takes ? install.declarations : []).flatMap((declaration) =>
    inlinePathsIn(declaration, field as string).map(
      (path): Reading => ({
        ...owner,
        role,
        format,
        part,
        file: declaration.file,
        path,
        traits: [...owner.traits, 'inline'],
      }),
    ),
  );
  const listed = new Set(declared.map(({ file }) => file));
  const standard = at(part.at)
    .slice(0, part.isSingle ? 1 : undefined)
    .filter(({ file }) => !listed.has(file));
  const isReplaced = part.replaces && (locations !== undefined || inline.some(isTaken));
  if (declared.length + inline.length > 0) {
    for (const reading of standard) reading.traits = [...reading.traits, 'beside-declared'];
  }
  const all = [...(isReplaced ? miss(standard, 'replaced') : standard), ...declared, ...inline];
  if (all.length > 0) return all;
  const [first, ...others] = miss(at(part.formerly ?? []), 'moved');
  return first ? [{ ...first, traits: [...first.traits, 'first'] }, ...others] : [];
}

/** What a host reads in a plugin, besides its manifest and its skills. */
export function findParts(files: Files, install: Install, traits: readonly string[]): Reading[] {
  const { host, plugin, isTarget, format } = install;
  const owner = { host, plugin, install, isReported: isTarget, traits: ['in-plugin', ...traits] };
  return format.parts.flatMap((part) => partOf(files, install, part, owner));
}
