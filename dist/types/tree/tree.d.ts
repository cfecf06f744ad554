export type EntryKind = 'file' | 'folder' | 'link' | 'special';
/** A read-only snapshot of files. Its methods take paths with no link in them; see `resolve`. */
export interface Tree {
    /** The files and links that discovery considers, sorted. */
    readonly paths: readonly string[];
    /** Folders that could not be listed, with the reason. */
    readonly unreadable: ReadonlyMap<string, string>;
    /** Where the root is on the disk, which decides whether an absolute link stays inside. */
    readonly location?: string;
    /** Another tree with many of the same files, so that those are read and parsed once for both. */
    readonly twin?: {
        tree: Tree;
        hasSame(path: string): boolean;
    };
    list(folder: string): ReadonlyMap<string, EntryKind> | undefined;
    /** With a limit, a larger file may be cut to that many bytes, and the bytes are only lent until the next read. */
    read(path: string, limit?: number): Uint8Array;
    size(path: string): number;
    linkTarget(path: string): string;
    /** Undefined where the checkout cannot tell. */
    isExecutable(path: string): boolean | undefined;
    /** The file has CRLF here only because git converted it on checkout. */
    hasConvertedLineEnds(path: string): boolean;
}
export declare function hasPath(sorted: readonly string[], wanted: string): boolean;
/** Those of some sorted paths that are below a folder. */
export declare function sliceUnder(sorted: readonly string[], folder: string): readonly string[];
/** The listing of every folder, from the paths of the entries. */
export declare function indexFolders(entries: Iterable<[string, EntryKind]>): Map<string, Map<string, EntryKind>>;
