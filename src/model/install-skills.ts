import { groupBy, unique } from '../base/collections.js';
import { oncePer } from '../base/lazy.js';
import { ancestorsOf, isWithin, joinPath, nameOf, relativePath } from '../base/paths.js';
import type { HostId } from '../hosts/host.js';
import type { Project } from './project.js';
import { locationsOf, pathsIn } from './reading.js';
import type { Install, Place, Skill } from './types.js';

export interface InstalledSkill {
  skill: Skill;
  place: Place;
  /** Why the host does not find it. */
  missed?: 'replaced' | 'too-deep' | 'linked' | 'at-root' | 'namesake';
}

/** The skills in or below each folder. */
const skillsByFolder = oncePer(({ skills }: Project) =>
  groupBy(
    skills
      .filter(({ isNearMiss }) => !isNearMiss)
      .flatMap((skill) =>
        skill.places.flatMap((place) => ancestorsOf(place.path).map((folder) => ({ folder, skill, place }))),
      ),
    ({ folder }) => folder,
  ),
);

function searchedFolders(install: Install): string[] {
  const { format, plugin, manifest, declarations } = install;
  const standard = joinPath(plugin.root, 'skills');
  const declared = format.skills.field === 'ignored' ? undefined : locationsOf(install, 'skills');
  // Entries that share a folder with no manifest each bring only the skills that they list.
  const isDivided = !manifest && declarations.every((entry) => pathsIn(entry, 'skills').length > 0);
  return declared && (format.skills.field === 'replaces' || isDivided) ? declared : [standard, ...(declared ?? [])];
}

function findSkills(project: Project, install: Install): InstalledSkill[] {
  const { root } = install.plugin;
  const { depth, atRoot, dropsLinks, stopsAtSkill } = install.format.skills;
  const under = (folder: string): InstalledSkill[] => skillsByFolder(project).get(folder) ?? [];
  const searched = unique(searchedFolders(install)).flatMap((folder) =>
    under(folder).map(({ skill, place }): InstalledSkill => {
      const steps = relativePath(folder, place.folder).split('/').filter(Boolean);
      const isInSkill = stopsAtSkill && skill.parent !== undefined && isWithin(folder, skill.parent.folder);
      if (dropsLinks && place.link !== undefined && place.link !== root && isWithin(root, place.link))
        return { skill, place, missed: 'linked' };
      return {
        skill,
        place,
        missed:
          isInSkill || steps.length > depth || steps.some((name) => name.startsWith('.')) ? 'too-deep' : undefined,
      };
    }),
  );
  const own = searched.length === 0 ? under(root).filter(({ place }) => place.folder === root) : [];
  const all: InstalledSkill[] = [
    ...searched,
    ...own.map(({ skill, place }) => ({ skill, place, missed: atRoot ? undefined : ('at-root' as const) })),
    ...under(joinPath(root, 'skills')).map(({ skill, place }) => ({ skill, place, missed: 'replaced' as const })),
  ];
  const best = [...groupBy(all, ({ skill }) => skill).values()].map(
    (same) => same.find(({ missed }) => !missed) ?? same[0],
  );
  // A host may have a copy of its own, and a skill may keep others as documents.
  const names = new Set(best.filter(({ missed }) => !missed).map(({ place }) => nameOf(place.folder)));
  return best.filter(
    ({ skill, place, missed }) =>
      !missed || !(names.has(nameOf(place.folder)) || (skill.parent && skill.parent.folder !== root)),
  );
}

function withNamesakes({ format }: Install, skills: InstalledSkill[]): InstalledSkill[] {
  if (!format.skills.onePerName) return skills;
  const byName = groupBy(
    skills.filter(({ missed }) => !missed),
    ({ skill }) => skill.name,
  );
  return skills.map((each) =>
    each.missed || byName.get(each.skill.name)?.[0] === each ? each : { ...each, missed: 'namesake' },
  );
}

const finderOf = oncePer((project: Project) =>
  oncePer((install: Install) => withNamesakes(install, findSkills(project, install))),
);

const installsByPlugin = oncePer(({ installs }: Project) => groupBy(installs, ({ plugin }) => plugin));

const broughtBy = oncePer(
  (skills: InstalledSkill[]) =>
    new Set(skills.flatMap(({ skill, missed }) => (!missed || missed === 'namesake' ? skill : []))),
);

/** The installs of a skill's plugin, for its target hosts, that bring the skill. */
export function installsOf(project: Project, skill: Skill): Install[] {
  const installs = (skill.plugin && installsByPlugin(project).get(skill.plugin)) ?? [];
  return installs.filter((install) => install.isTarget && broughtBy(skillsOf(project, install)).has(skill));
}

export const isInstalledIn = (project: Project, skill: Skill, host: HostId): boolean =>
  installsOf(project, skill).some((install) => install.host === host);

/** The skills that an install brings, and those in the plugin's usual places that it does not. */
export const skillsOf = (project: Project, install: Install): InstalledSkill[] => finderOf(project)(install);
