import { groupBy } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { parentOf } from '../../base/paths.js';
import type { Project } from '../../model/project.js';
import type { Skill } from '../../model/types.js';

// One skill that departs from the specification is a slip. Several that depart in the same way follow a house style.
export const HOUSE_STYLE = 3;

/** A project's own skill is never published, so the specification binds it only as far as its hosts do. */
export const isProjectsOwn = ({ projectFolder, plugin }: Skill): boolean => projectFolder !== undefined && !plugin;

/** What stands before the folder's name, as `acme-` does in `acme-notes`. */
export function prefixOf({ name, defaultName }: Skill): string | undefined {
  return name.replaceAll(':', '-').endsWith(`-${defaultName.replaceAll(':', '-')}`)
    ? name.slice(0, -defaultName.length)
    : undefined;
}

const prefixedSkills = oncePer(({ skills }: Project): number => skills.filter(prefixOf).length);

export function hasHousePrefix(project: Project, skill: Skill): boolean {
  return prefixOf(skill) !== undefined && prefixedSkills(project) >= HOUSE_STYLE;
}

const isFreelyNamed = (skill: Skill): boolean => skill.name !== skill.defaultName && !prefixOf(skill);

/** So many names differ from their folders that the repository does not seem to keep them equal. */
export const hasManyFreeNames = oncePer(
  ({ skills }: Project): boolean => skills.filter(isFreelyNamed).length >= 2 * HOUSE_STYLE,
);

const areFreelyNamed = (skills: readonly Skill[]): boolean =>
  skills.filter(isFreelyNamed).length >= Math.max(HOUSE_STYLE, skills.length / 2);

const freelyNamedSkills = oncePer(({ skills }: Project) => {
  const groups = [skills, ...groupBy(skills, ({ folder }) => parentOf(folder)).values()];
  return new Set(groups.filter(areFreelyNamed).flat());
});

/** Most of the skills beside it, or in the repository, are not named after their folders either. */
export function isAmongFreelyNamed(project: Project, skill: Skill): boolean {
  return freelyNamedSkills(project).has(skill);
}
