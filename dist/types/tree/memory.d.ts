import { type Tree } from './tree.js';
export type MemoryFile = string | Uint8Array | {
    text: string;
    executable?: boolean;
} | {
    symlink: string;
};
export type MemoryFiles = Readonly<Record<string, MemoryFile>>;
export declare function memoryTree(files: MemoryFiles): Tree;
export interface Replacement {
    bytes: Uint8Array;
    madeExecutable: boolean;
}
/** A tree with some files replaced, which lets fixes be linted before anything is written. */
export declare function overlayTree(tree: Tree, replaced: ReadonlyMap<string, Replacement>): Tree;
