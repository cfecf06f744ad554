import { oncePer } from '../base/lazy.js';
import type { Project } from './project.js';

/** One file that departs from the usual form is a slip. This many that depart in the same way follow a house style. */
export const HOUSE_STYLE = 3;

/** Among many files, a few that depart are still slips. */
export const isWidespread = (departing: number, all: number): boolean => departing >= Math.max(HOUSE_STYLE, all / 4);

/** Makes a test of whether a departure is a project's house style. It looks no further than it must, and only once. */
export function houseStyle<T>(
  itemsOf: (project: Project) => readonly T[],
  departs: (item: T, project: Project) => boolean,
): (project: Project) => boolean {
  return oncePer((project: Project): boolean => {
    let count = 0;
    return itemsOf(project).some((item) => departs(item, project) && ++count >= HOUSE_STYLE);
  });
}
