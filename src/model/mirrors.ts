import { isSkill } from './component.js';
import { namesOf } from './names.js';
import type { Project } from './project.js';
import type { Skill } from './types.js';

const depthOf = ({ path }: Skill): number => path.split('/').length;

/** A skill nearer the root has the same name and description but other text, as when a build adapts it for a host. */
export function isAdaptedCopy(project: Project, skill: Skill): boolean {
  const namesakes = namesOf(project).components().get(skill.name)?.slice(0, 50).filter(isSkill) ?? [];
  return namesakes.some(
    (other) =>
      depthOf(other) < depthOf(skill) && other.description === skill.description && other.file.text !== skill.file.text,
  );
}
