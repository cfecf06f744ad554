import type { GradedProblem } from '../engine/problem.js';
import type { Project } from '../model/project.js';
export declare const LEFTOVER_RULE = "references.leftover";
/** Something that the change renamed or removed, and that other files still mention. */
export interface Leftover {
    from: string;
    /** Absent when it was removed. */
    to?: string;
    mentions: number;
}
export declare function findLeftovers(base: Project, head: Project, renamed: ReadonlyMap<string, string>, problems: readonly GradedProblem[]): Leftover[];
