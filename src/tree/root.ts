import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

import { groupBy, unique } from '../base/collections.js';
import { UsageError } from '../base/errors.js';
import { quote } from '../base/words.js';
import type { DiskOptions } from './disk.js';
import { expandGlobs } from './glob.js';

/** A repository on the disk, and the paths in it that the user named. */
export interface Root extends DiskOptions {
  location: string;
}

const ROOT_MARKERS = ['.claude-plugin', '.codex-plugin', '.skillgate.yml', '.skillgate.yaml', '.skillgate.json'];
const COMPONENT_FOLDER = /^(?:skills|\.(?:claude|agents?|codex|gemini|opencode|github|claude-plugin))$/;

export function toTreePath(from: string, absolute: string): string {
  return relative(from, absolute).split(sep).join('/');
}

export function contains(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps !== '..' && !steps.startsWith(`..${sep}`) && !isAbsolute(steps);
}

/** The folder and all above it, nearest first. */
function climb(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...climb(dirname(folder))];
}

export function findGitRoot(folder: string): string | undefined {
  return climb(folder).find((candidate) => existsSync(join(candidate, '.git')));
}

/** A place that holds many unrelated things, and is never walked whole. */
function isSharedPlace(folder: string): boolean {
  const places = [homedir(), tmpdir()].filter(existsSync).map((place) => realpathSync(place));
  return dirname(folder) === folder || places.includes(folder);
}

function rootOutsideGit(folder: string, cwd: string): string {
  const above = climb(folder);
  const own = above.slice(0, above.findIndex(isSharedPlace));
  const marked = own.findLast((candidate) => ROOT_MARKERS.some((name) => existsSync(join(candidate, name))));
  const component = own.slice(0, 4).findLast((candidate) => COMPONENT_FOLDER.test(basename(candidate)));
  const skill = own.find((candidate) => existsSync(join(candidate, 'SKILL.md')));
  const candidates = [marked, component && dirname(component), skill, contains(cwd, folder) ? cwd : undefined];
  return above.findLast((candidate) => candidates.includes(candidate)) ?? folder;
}

/** Follows the links in a named path, unless that would leave the repository that the path is in. */
function locate(path: string, cwd: string): string {
  const absolute = resolve(cwd, path);
  const real = existsSync(absolute) ? realpathSync(absolute) : absolute;
  const repository = findGitRoot(cwd);
  if (repository && contains(repository, absolute) && !contains(repository, real)) {
    if (lstatSync(absolute).isSymbolicLink()) return absolute;
    throw new UsageError(`${quote(path)} leads out of the repository through a link. Name its real location instead.`);
  }
  return real;
}

function expand(path: string, cwd: string): string[] {
  if (lstatSync(resolve(cwd, path), { throwIfNoEntry: false })) return [path];
  const matches = expandGlobs([path], cwd);
  if (matches.length === 0) throw new UsageError(`No such file or folder: ${quote(path)}.`);
  return matches;
}

/** Groups paths or globs by the repository that each is in. */
export function findRoots(paths: readonly string[], cwd: string): Root[] {
  const located = unique(paths.flatMap((path) => expand(path, cwd)).map((path) => locate(path, cwd)));
  const byRoot = groupBy(located, (path) => {
    const isFolder = !lstatSync(path).isSymbolicLink() && statSync(path).isDirectory();
    const folder = isFolder ? path : dirname(path);
    return findGitRoot(folder) ?? rootOutsideGit(folder, cwd);
  });
  return [...byRoot].map(([location, absolutes]) => {
    const onlyNamed = isSharedPlace(location);
    // With nothing else walked, a named file needs its folder.
    const widen = (path: string): string => (onlyNamed && !lstatSync(path).isDirectory() ? dirname(path) : path);
    return { location, onlyNamed, named: absolutes.map((path) => toTreePath(location, widen(path))) };
  });
}
