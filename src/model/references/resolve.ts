import { ancestorsOf, isWithin, joinPath, leavesRoot, nameOf, parentOf } from '../../base/paths.js';
import { resolve } from '../../tree/resolve.js';
import type { Files } from '../file.js';
import type { Origin } from './origin.js';
import { type Anchor, type Reference, STARTS_ELSEWHERE } from './reference.js';

/** A folder that a relative reference may start from. `above` is one between the file and its skill or plugin. */
type Base = 'own' | 'skill' | 'plugin' | 'project' | 'above' | 'siblings' | 'root';

export interface Destination {
  /** `outside` is beyond the repository. `unknown` is in a submodule, or starts from a folder that is not known here. */
  status: 'file' | 'folder' | 'missing' | 'outside' | 'unknown';
  /** The real path of what was found. */
  path?: string;
  /** The folder from which it was found. */
  base?: Base;
  /** Where the reference points when it is read in the first of its ways. */
  expected?: string;
}

/** The ways to read a reference that starts with no variable, the proper one first. */
const BASES: Record<Exclude<Reference['kind'], 'name'>, Base[]> = {
  // Agents also follow a link from the skill's folder, and in a project's own files from the project's.
  link: ['own', 'skill', 'project'],
  path: ['own', 'skill', 'plugin', 'project', 'above', 'siblings', 'root'],
  import: ['own'],
  // A command runs in the user's project. It is found in the other places only by its author's mistake.
  command: ['project', 'plugin', 'skill'],
};
const FROM_ANYWHERE: Base[] = ['own', 'above', 'skill', 'plugin', 'project'];

const ENDINGS: Record<NonNullable<Reference['language']>, string[]> = {
  javascript: [
    '',
    ...['', '/index'].flatMap((stem) =>
      'js ts mjs cjs mts cts jsx tsx json'.split(' ').map((type) => `${stem}.${type}`),
    ),
  ],
  python: ['.py', '/__init__.py', '/__main__.py', ''],
  ruby: ['.rb', ''],
};

function foldersAt(base: Base, origin: Origin): (string | undefined)[] {
  const { file, skill, plugin, project } = origin;
  if (base === 'own') return [parentOf(file.path)];
  if (base === 'root') return [''];
  if (base === 'siblings') return skill ? [parentOf(skill)] : [];
  if (base !== 'above') return [origin[base]];
  const top = skill ?? plugin ?? project ?? '';
  return ancestorsOf(parentOf(file.path)).filter((folder) => isWithin(top, folder));
}

/** The folder that an anchor stands for, where it is known. */
export function startOf(anchor: Anchor | undefined, origin: Origin): string | undefined {
  return anchor && anchor !== 'unknown' ? foldersAt(anchor, origin)[0] : undefined;
}

function basesOf({ kind, anchor, target, language }: Reference): Base[] {
  if (anchor) return anchor === 'unknown' ? FROM_ANYWHERE : [anchor];
  const isSearchedFor = kind === 'import' && language !== 'ruby' && !(language && target.startsWith('.'));
  return isSearchedFor ? FROM_ANYWHERE : kind === 'name' ? [] : BASES[kind];
}

function spellingsOf({ kind, target, language }: Reference): string[] {
  if (!language) return [target];
  const isPackage = kind !== 'command' && language === 'javascript' && !target.startsWith('.');
  const stem = isPackage ? `node_modules/${target}` : target;
  // TypeScript imports a file by the name that it has once it is compiled.
  return [...ENDINGS[language].map((ending) => stem + ending), stem.replace(/\.([cm]?)js(x?)$/, '.$1ts$2')];
}

/** A skill may name its own files by the place where it is installed, such as `~/.claude/skills/name/`. */
function withoutInstallFolder(reference: Reference, { file, skill }: Origin): Reference {
  const [installed, name] = /^(?:[~$]\w*\/)?\.\w+\/skills\/([^/]+)\//.exec(reference.target) ?? [];
  const isOwn = installed && skill !== undefined && (name === nameOf(skill) || name === file.skill?.name);
  return isOwn ? { ...reference, anchor: 'skill', target: reference.target.slice(installed.length) } : reference;
}

/** Where a link, path, import or command leads. Names are looked up in the index of names instead. */
export function resolveReference({ tree }: Files, written: Reference, origin: Origin): Destination {
  if (written.kind === 'link' && written.written === '') return { status: 'file', path: origin.file.path, base: 'own' };
  const reference = written.target.includes('/skills/') ? withoutInstallFolder(written, origin) : written;
  if (STARTS_ELSEWHERE.test(reference.target) || /[$*?{}`]/.test(reference.target)) return { status: 'unknown' };
  const spellings = spellingsOf(reference);
  const result: Destination = { status: 'missing' };
  for (const [rank, base] of basesOf(reference).entries()) {
    for (const folder of foldersAt(base, origin).filter((each) => each !== undefined)) {
      if (rank === 0) result.expected = joinPath(folder, reference.target);
      for (const spelling of spellings) {
        const candidate = joinPath(folder, spelling);
        const { kind, path } = leavesRoot(candidate)
          ? { kind: 'outside' as const, path: undefined }
          : resolve(tree, candidate);
        if (kind === 'file' || kind === 'special') return { status: 'file', path, base, expected: result.expected };
        // A folder is only the last resort of an import, which first tries the index file in it.
        if (kind === 'folder' && !reference.language) return { status: kind, path, base, expected: result.expected };
        if (kind === 'folder' && result.path === undefined) Object.assign(result, { status: kind, path, base });
        else if (result.status === 'missing' && (kind === 'unknown' || rank === 0)) result.status = kind;
      }
    }
  }
  const isGuess = result.expected === undefined || reference.anchor === 'unknown';
  return result.status === 'missing' && isGuess ? { status: 'unknown' } : result;
}

/** The file that a dead path would lead to on a disk that ignores letter case. */
export function inOtherCase({ tree }: Files, path: string): string | undefined {
  return resolve(tree, path, true).path;
}
