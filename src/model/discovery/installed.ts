import { joinPath, parentOf } from '../../base/paths.js';
import type { Files } from '../file.js';
import type { Skill } from '../types.js';

/** Codex or the skills installer copied it from elsewhere, and its next update replaces any edit. */
export function isInstalledCopy(files: Files, { projectFolder, defaultName, folder }: Skill): boolean {
  if (files.tree.list(parentOf(folder))?.has('.codex-system-skills.marker')) return true;
  const lock = projectFolder === undefined ? undefined : files.find(joinPath(projectFolder, 'skills-lock.json'));
  const sourceType = lock?.data?.text('skills', defaultName, 'sourceType');
  return sourceType !== undefined && sourceType !== 'local';
}
