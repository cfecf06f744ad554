import { groupBy } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { parentOf } from '../../base/paths.js';
import type { Project } from '../../model/project.js';
import type { Skill } from '../../model/types.js';

// One skill that departs from the specification is a slip. Several that depart in the same way follow a house style.
const HOUSE_STYLE = 3;

/** What stands before the folder's name, as `acme-` does in `acme-notes`. */
export function prefixOf({ name, defaultName }: Skill): string | undefined {
  return ['-', ':'].some((mark) => name.endsWith(mark + defaultName)) ? name.slice(0, -defaultName.length) : undefined;
}

const prefixedSkills = oncePer(({ skills }: Project): number => skills.filter(prefixOf).length);

export function hasHousePrefix(project: Project, skill: Skill): boolean {
  return prefixOf(skill) !== undefined && prefixedSkills(project) >= HOUSE_STYLE;
}

const freelyNamedFolders = oncePer(({ skills }: Project) => {
  const byFolder = [...groupBy(skills, ({ folder }) => parentOf(folder))];
  const isFree = (all: Skill[]): boolean =>
    all.filter(({ name, defaultName }) => name !== defaultName).length >= Math.max(2 * HOUSE_STYLE, all.length / 2);
  return new Set(byFolder.filter(([, all]) => isFree(all)).map(([folder]) => folder));
});

/** Most of the skills beside it are not named after their folders either. */
export function isAmongFreelyNamed(project: Project, { folder }: Skill): boolean {
  return freelyNamedFolders(project).has(parentOf(folder));
}
