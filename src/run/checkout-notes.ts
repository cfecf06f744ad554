import { nameOf } from '../base/paths.js';
import { plural } from '../base/words.js';
import { leftOutOf } from '../tree/sparse.js';
import type { RepositoryResult } from './lint-repository.js';

/** What a sparse or partial clone kept from the run. */
export function notesOnCheckout({ project, scope, base }: RepositoryResult): string[] {
  const notes: string[] = [];
  const absent = leftOutOf(project.tree).filter((path) => nameOf(path) === 'SKILL.md' && scope.has(path));
  if (absent.length > 0)
    notes.push(`Did not lint ${plural(absent.length, 'skill')} that the sparse checkout leaves out.`);
  const unread = base?.project.files
    .read()
    .find((file) => file.obstacle?.kind === 'unreadable' && project.files.find(file.path)?.isText);
  if (unread) {
    notes.push(
      `This change was not compared with its base in full, so old findings may count as new. In the base, ${unread.path} ${unread.obstacle?.reason}.`,
    );
  }
  return notes;
}
