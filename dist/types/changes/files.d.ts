import type { Project } from '../model/project.js';
export interface FileChanges {
    /** The linted files that are new or differ, by their path in the head. */
    touched: Set<string>;
    /** From the path in the base to the path in the head. */
    renamed: Map<string, string>;
}
/** Compares content, so that it also works for files that are not committed yet. */
export declare function compareFiles(base: Project, head: Project): FileChanges;
