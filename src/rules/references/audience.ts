import { nameOf } from '../../base/paths.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';

// Go and Composer name what they vendor after its owner, as in `vendor/github.com/acme`.
const DEPENDENCIES = /(?:^|\/)node_modules\/|^vendor\/[^/]+\/[^/]+\//;

/** A template's references are meant for the place that it is copied to, a changelog's for the past, and a dependency's for its own repository. */
export const pointsElsewhere = (file: ProjectFile): boolean =>
  hasStance(file, 0, ['template', 'record']) || (!file.isLoaded && DEPENDENCIES.test(file.path));

/** A README in a skill is for people who browse the repository. */
export function isReadme(file: ProjectFile): boolean {
  return !file.component && /^readme\b/i.test(nameOf(file.path));
}
