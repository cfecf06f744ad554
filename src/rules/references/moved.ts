import { isWithin, nameOf, parentOf, relativePath } from '../../base/paths.js';
import { namesOf } from '../../model/names.js';
import type { Project } from '../../model/project.js';
import { originOf } from '../../model/references/origin.js';
import type { ProjectFile } from '../../model/types.js';

function otherNamesakes(project: Project, file: ProjectFile, path: string): string[] {
  return namesOf(project)
    .namesakesOf(path)
    .slice(0, 2000)
    .filter((other) => other !== file.path);
}

// Every folder has one of these, so finding another says nothing about where this one went.
export const COMMON_NAME = /^(?:skill|readme|index|license|changelog|contributing|agents|claude|gemini)\b/i;

/** The files that a dead path may have meant: those of that name in the skill, or else in the plugin. */
export function findMoved(project: Project, file: ProjectFile, path: string): string[] {
  const ending = path
    .split('/')
    .slice(COMMON_NAME.test(nameOf(path)) ? -2 : -1)
    .join('/')
    .toLowerCase();
  const namesakes = otherNamesakes(project, file, path).filter((other) =>
    `/${other.toLowerCase()}`.endsWith(`/${ending}`),
  );
  const { skill, plugin } = originOf(file);
  for (const folder of [skill, plugin]) {
    const near = folder === undefined ? [] : namesakes.filter((other) => isWithin(folder, other));
    if (near.length > 0) return near;
  }
  return [];
}

/** A dead path such as `../../setup/SKILL.md` may still spell out a skill's folder and the way from there. */
export function findInNamedSkill(project: Project, file: ProjectFile, path: string): string[] {
  return otherNamesakes(project, file, path).filter((other) => {
    const folder = project.files.get(other).skill?.folder;
    return folder && `/${path}`.endsWith(`/${relativePath(parentOf(folder), other)}`);
  });
}
