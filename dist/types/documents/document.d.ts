import type { Parsed } from '../parse/data.js';
import { type Frontmatter } from '../parse/frontmatter/read.js';
import { Markdown } from '../parse/markdown/markdown.js';
import { type Secret } from '../parse/secrets/scan.js';
import type { Source } from '../parse/source.js';
/** Why a file was not checked. */
export interface Obstacle {
    kind: 'limit' | 'unreadable' | 'outside' | 'broken-link' | 'binary' | 'submodule' | 'sparse';
    /** A clause that follows "This file". */
    reason: string;
}
/** A file's text and its parses, each made on first use. It never changes, and knows nothing of the file's role. */
export declare class Document {
    #private;
    /** Empty when there is an obstacle. */
    readonly source: Source;
    readonly obstacle?: Obstacle | undefined;
    constructor(
    /** Empty when there is an obstacle. */
    source: Source, obstacle?: Obstacle | undefined);
    get frontmatter(): Frontmatter;
    get markdown(): Markdown;
    /** The whole file as data, in the format that its extension names, or else as JSON. */
    get parsed(): Parsed;
    get secrets(): Secret[];
}
