import { ancestorsOf, nameOf, parentOf } from '../base/paths.js';
import { type Config, isIgnored } from '../config/config.js';
import type { Project } from '../model/project.js';
import { pathsUnder, resolve } from '../tree/resolve.js';

export interface Scope {
  /** The user asked for it. */
  isNamed(path: string): boolean;
  /** The user asked for it, and the config does not ignore it. */
  has(path: string): boolean;
}

/** A file stands for its skill, or else for its plugin. An agent or a command stands for itself. */
function widen({ tree, files }: Project, named: string): string {
  const { kind, path = named } = resolve(tree, named);
  const file = files.get(path);
  if (kind === 'folder') {
    const inner = pathsUnder(tree, path)[0];
    const holder = inner === undefined ? undefined : files.get(inner).skill?.folder;
    // Below a skill at the root there may be other skills and plugins, which stand for themselves.
    const standsAlone = holder === '' && pathsUnder(tree, path).some((each) => files.get(each).isLoaded);
    return holder !== undefined && !standsAlone && holder.length < path.length ? holder : path;
  }
  if (file.component && file.component.kind !== 'skill') return path;
  if (file.skill) return file.skill.isFlat ? path : file.skill.folder;
  // The config and the baseline bear on everything below them.
  if (nameOf(path).startsWith('.skillgate')) return parentOf(path);
  return file.plugin?.root ?? /^(?:.*\/)?\.claude(?=\/hooks\/)/s.exec(path)?.[0] ?? path;
}

export function scopeOf(project: Project, config: Config, named: readonly string[]): Scope {
  const { tree } = project;
  const roots = new Set([...named, ...named.map((path) => widen(project, path))]);
  // What a link in the scope leads to is linted where it really is.
  for (const path of roots.has('') ? [] : [...roots].flatMap((root) => pathsUnder(tree, root))) {
    if (tree.list(parentOf(path))?.get(nameOf(path)) === 'link') roots.add(resolve(tree, path).path ?? path);
  }
  // So is what a hook or a skill in the scope leads to, wherever that is.
  const isBelowRoot = (path: string): boolean =>
    roots.has(path) || ancestorsOf(path).some((folder) => roots.has(folder));
  const led = new Set(
    roots.has('') ? [] : project.shipped.filter(({ leadsTo, path }) => leadsTo.size > 0 && isBelowRoot(path)),
  );
  for (const { leadsTo, path } of led) {
    roots.add(path);
    // Another skill's files are linted with that skill.
    for (const file of leadsTo) if (file.reach === 'runs' || !(file.isLoaded || file.skill?.folder)) led.add(file);
  }
  const isNamed = (path: string): boolean => roots.has('') || isBelowRoot(path);
  return { isNamed, has: (path) => isNamed(path) && !isIgnored(config, path) };
}
