import { groupBy } from '../base/collections.js';
import { ancestorsOf, isWithin } from '../base/paths.js';
import type { GradedProblem } from '../engine/problem.js';
import type { Project } from '../model/project.js';
import type { Component } from '../model/types.js';

export const LEFTOVER_RULE = 'references.leftover';

/** Something that the change renamed or removed, and that other files still mention. */
export interface Leftover {
  from: string;
  /** Absent when it was removed. */
  to?: string;
  mentions: number;
}

type Fate = Omit<Leftover, 'mentions'>;

/** What became of each old name and path. A skill's name, its folder and its files all tell of the skill. */
function fatesIn(base: Project, head: Project, renamed: ReadonlyMap<string, string>): (old: string) => Fate {
  const fateOf = ({ name, file: { path } }: Component): Fate | undefined => {
    const now = head.files.find(renamed.get(path) ?? path)?.component?.name;
    return now === name ? undefined : { from: name, to: now };
  };
  const known = new Map<string, Fate>();
  for (const component of base.components) {
    const { name, defaultName, plugin, file } = component;
    const fate = fateOf(component);
    if (!fate) continue;
    const isGone = file.skill && !head.files.find(file.path);
    const names = [name, defaultName].flatMap((each) => (plugin ? [each, `${plugin.name}:${each}`] : each));
    for (const key of [...names, file.path, ...(isGone ? [`${file.skill?.folder}/`] : [])]) known.set(key, fate);
  }
  for (const { name, root } of base.plugins) {
    const now = head.plugins.find((plugin) => plugin.root === root)?.name;
    if (now !== undefined && now !== name && !known.has(name)) known.set(name, { from: name, to: now });
  }
  const movedTo = (old: string): string | undefined => {
    const [from, to] = [...renamed].find(([path]) => isWithin(old, path)) ?? [];
    const rest = from?.slice(old.length) ?? '';
    return to?.endsWith(rest) ? to.slice(0, to.length - rest.length) : undefined;
  };
  return (old) =>
    [old, ...[old, ...ancestorsOf(old)].map((folder) => `${folder}/`)].map((key) => known.get(key)).find(Boolean) ?? {
      from: old,
      to: movedTo(old),
    };
}

export function findLeftovers(
  base: Project,
  head: Project,
  renamed: ReadonlyMap<string, string>,
  problems: readonly GradedProblem[],
): Leftover[] {
  const byName = groupBy(
    problems.filter(({ rule, leftoverOf }) => rule.id === LEFTOVER_RULE || leftoverOf !== undefined),
    ({ identity = '', leftoverOf = identity }) => leftoverOf,
  );
  if (byName.size === 0) return [];
  const fateOf = fatesIn(base, head, renamed);
  const leftovers = new Map<Fate, Leftover>();
  for (const [old, group] of byName) {
    const fate = fateOf(old);
    const earlier = leftovers.get(fate)?.mentions ?? 0;
    leftovers.set(fate, { ...fate, mentions: group.reduce((sum, { mentions = 1 }) => sum + mentions, earlier) });
  }
  return [...leftovers.values()].sort((left, right) => right.mentions - left.mentions);
}
