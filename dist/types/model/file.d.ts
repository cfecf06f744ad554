import type { Tree } from '../tree/tree.js';
import type { ProjectFile } from './types.js';
/** One `ProjectFile` for each path. */
export declare class Files {
    #private;
    readonly tree: Tree;
    constructor(tree: Tree);
    get(path: string): ProjectFile;
    /** The file that a path leads to, if it exists inside the tree. */
    find(path: string): ProjectFile | undefined;
    /** Those that have been read so far. */
    read(): ProjectFile[];
}
