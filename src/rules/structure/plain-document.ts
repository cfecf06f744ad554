import { oncePer } from '../../base/lazy.js';
import { nameOf, parentOf } from '../../base/paths.js';
import type { Project } from '../../model/project.js';
import { isOpenedByPath } from '../../model/references/opened-by-path.js';
import type { ProjectFile } from '../../model/types.js';
import { asComponent } from '../shared/frontmatter-flaws.js';

const FOR_PEOPLE = /^[A-Z][A-Z_-]{3,}\.md$/;

const isBare = (file: ProjectFile): boolean => asComponent(file).quirk('no-frontmatter') !== undefined;

const foldersOfAgents = oncePer(
  ({ readings }: Project) =>
    new Set(readings.flatMap(({ role, file }) => (role === 'agent' && !isBare(file) ? parentOf(file.path) : []))),
);

/** It lies among the agents, but was written for people, or to be read by one of them. */
export function isPlainDocument(project: Project, file: ProjectFile): boolean {
  if (asComponent(file).kind !== 'agent' || !isBare(file)) return false;
  const folder = parentOf(file.path);
  const isWithOtherNotes = /(?:^|\/)agents\//.test(folder) && !foldersOfAgents(project).has(folder);
  return FOR_PEOPLE.test(nameOf(file.path)) || isWithOtherNotes || isOpenedByPath(project, file);
}
