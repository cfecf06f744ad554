import type { TextIndex } from '../base/text-index.js';
import type { Data, Parsed } from '../parse/data.js';
import { type Frontmatter } from '../parse/frontmatter/read.js';
import { Markdown } from '../parse/markdown/markdown.js';
import { type Secret } from '../parse/secrets/scan.js';
import { Source } from '../parse/source.js';
import type { Tree } from '../tree/tree.js';
import type { Component, Skill } from './component.js';
import type { Plugin } from './plugin.js';
/** Why a file was not checked. */
export interface Obstacle {
    kind: 'limit' | 'unreadable' | 'outside' | 'broken-link';
    /** A clause that follows "This file". */
    reason: string;
}
/** A file of the project. It is read and parsed on first use, and once. */
export declare class ProjectFile {
    #private;
    readonly path: string;
    /** The skill, agent, command or output style that this file defines. */
    component?: Component;
    /** The skill whose folder holds this file. */
    skill?: Skill;
    plugin?: Plugin;
    /** The skill whose SKILL.md is a link to this file, when this is not a SKILL.md or another component itself. */
    linkedAs?: Skill;
    /** A manifest, hooks, settings or MCP file that a host reads. */
    isConfig: boolean;
    constructor(tree: Tree, path: string);
    /** Empty for a file that is binary or could not be read. */
    get source(): Source;
    get text(): string;
    get wasRead(): boolean;
    get isText(): boolean;
    get isMarkdown(): boolean;
    /** A host reads it on its own, rather than when a skill's text points to it. */
    get isLoaded(): boolean;
    /** What keeps the file from being checked in full. Known only once it has been read. */
    get obstacle(): Obstacle | undefined;
    get frontmatter(): Frontmatter;
    get markdown(): Markdown;
    /** The whole file as YAML or JSON, by its extension. */
    get parsed(): Parsed;
    /** The frontmatter of a Markdown file, or the content of a JSON or YAML file. Absent when it cannot be read. */
    get data(): Data | undefined;
    get secrets(): Secret[];
    /** Ask it before searching the text with a pattern. */
    get index(): TextIndex;
}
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
