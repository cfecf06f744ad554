import { joinPath } from '../../base/paths.js';
import type { Files } from '../file.js';
import type { Skill } from '../types.js';

/** The skills installer copied it from another repository, and its next update replaces any edit. */
export function isInstalledCopy(files: Files, { projectFolder, defaultName }: Skill): boolean {
  const lock = projectFolder === undefined ? undefined : files.find(joinPath(projectFolder, 'skills-lock.json'));
  const sourceType = lock?.data?.text('skills', defaultName, 'sourceType');
  return sourceType !== undefined && sourceType !== 'local';
}
