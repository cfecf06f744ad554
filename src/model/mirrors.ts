import { isSkill } from './component.js';
import { namesOf } from './names.js';
import type { Project } from './project.js';
import { originOf } from './references/origin.js';
import type { Reference } from './references/reference.js';
import { resolveReference } from './references/resolve.js';
import type { ProjectFile, Skill } from './types.js';

const depthOf = ({ path }: Skill): number => path.split('/').length;

const skillsNamed = (project: Project, name: string): Skill[] =>
  namesOf(project).components().get(name)?.slice(0, 50).filter(isSkill) ?? [];

/** The skills nearer the root with the same name and description, of which this one is probably a copy. */
function originalsOf(project: Project, skill: Skill): Skill[] {
  return skillsNamed(project, skill.name).filter(
    (other) => depthOf(other) < depthOf(skill) && other.description === skill.description,
  );
}

/** Its text differs from its original's, as when a build adapts it for a host. */
export const isAdaptedCopy = (project: Project, skill: Skill): boolean =>
  originalsOf(project, skill).some(({ file }) => file.text !== skill.file.text);

/** The file is a copy of a skill, and the link works from where the original is. */
export function worksInOriginal(project: Project, { component }: ProjectFile, link: Reference): boolean {
  const works = ({ file }: Skill): boolean => resolveReference(project.files, link, originOf(file)).path !== undefined;
  return isSkill(component) && originalsOf(project, component).some(works);
}

/** Hosts get the same text from a file that has the right name. */
export const isSpareCopy = (project: Project, { name, file }: Skill): boolean =>
  skillsNamed(project, name).some((other) => !other.isNearMiss && other.file.text === file.text);
