import { parentOf } from '../../base/paths.js';
import { HOST_FOLDER } from '../../hosts/names.js';
import { isSkill } from '../component.js';
import { isOnlyInstructions } from '../reach/instructions-role.js';
import type { ProjectFile, Skill } from '../types.js';

/** The place where a reference is written, and the folders that it can start from there. */
export interface Origin {
  file: ProjectFile;
  skill?: string;
  plugin?: string;
  project?: string;
}

/** The skill that a file is part of. */
export function skillOf({ component, skill }: ProjectFile): Skill | undefined {
  if (!component) return skill;
  return isSkill(component) ? component : undefined;
}

const UP_TO_HOST_FOLDER = new RegExp(`^(?:.*?/)??${HOST_FOLDER}(?=/)`, 's');

export function originOf(file: ProjectFile): Origin {
  const owner = file.component ?? file.skill;
  if (owner) return { file, skill: skillOf(file)?.folder, plugin: owner.plugin?.root, project: owner.projectFolder };
  if (isOnlyInstructions(file)) return { file, plugin: file.plugin?.root, project: '' };
  const hostFolder = UP_TO_HOST_FOLDER.exec(file.path)?.[0];
  if (hostFolder !== undefined && hostFolder.length > (file.plugin?.root.length ?? 0))
    return { file, project: parentOf(hostFolder) };
  return file.plugin ? { file, plugin: file.plugin.root } : { file, project: '' };
}

/** The folder that an install copies. Absent for a project's own files, which are used where they are. */
export function installedFolderOf(file: ProjectFile): string | undefined {
  const { plugin, project } = originOf(file);
  const skill = skillOf(file);
  return project === undefined ? (plugin ?? skill?.parent?.folder ?? skill?.folder) : undefined;
}
