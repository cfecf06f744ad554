import type { Ignore } from 'ignore';
import { groupBy } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { ancestorsOf, isWithin, joinPath, leavesRoot, nameOf, parentOf, relativePath } from '../../base/paths.js';
import type { Project } from '../../model/project.js';
import type { ProjectFile } from '../../model/types.js';
import { anchorFolder } from '../shared/mentions.js';

const pathsByName = oncePer(({ tree }: Project) => groupBy(tree.paths, (path) => nameOf(path).toLowerCase()));

/** Every file in the repository with the same name, in any letter case. */
export function namesakesOf(project: Project, path: string): readonly string[] {
  return pathsByName(project).get(nameOf(path).toLowerCase()) ?? [];
}

function otherNamesakes(project: Project, file: ProjectFile, path: string): string[] {
  return namesakesOf(project, path)
    .slice(0, 2000)
    .filter((other) => other !== file.path);
}

// Every folder has one of these, so finding another says nothing about where this one went.
const COMMON_NAME = /^(?:skill|readme|index|license|changelog|contributing)\b/i;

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
  for (const folder of [anchorFolder(file, 'skill'), anchorFolder(file, 'plugin')]) {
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

const rulesOf = oncePer(
  ({ text }: ProjectFile): Ignore => (require('ignore') as () => Ignore)().add(text.slice(0, 50_000)),
);

/** A path that git ignores is one that a build or a script creates. */
export function isGenerated({ files }: Project, path: string): boolean {
  if (leavesRoot(path) || path === '') return false;
  return ancestorsOf(path).some((folder) => {
    const file = files.find(joinPath(folder, '.gitignore'));
    const relative = relativePath(folder, path);
    return file !== undefined && !/^\.+(?:\/|$)/.test(relative) && rulesOf(file).ignores(relative);
  });
}
