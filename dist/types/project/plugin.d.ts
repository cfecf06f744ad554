import type { Data, DataPath } from '../parse/data.js';
import type { Component } from './component.js';
import type { ProjectFile } from './file.js';
/**
 * Whose format a manifest is in. `agent-plugins` is the Agent Plugins 1.0 standard, and a `misplaced` one looks like
 * Claude Code's but is where Claude Code does not look.
 */
export type ManifestFormat = 'claude' | 'codex' | 'cursor' | 'copilot' | 'agent-plugins' | 'misplaced';
export interface Manifest {
    file: ProjectFile;
    format: ManifestFormat;
    /** The folder that its paths start from. */
    root: string;
}
/** A part of a JSON file or of frontmatter. */
export interface Section {
    file: ProjectFile;
    data: Data;
    path: DataPath;
}
export interface MarketplaceEntry extends Section {
    marketplace: Manifest;
    name?: string;
    /** Where its source points, when that is a folder of this repository. It may not exist. */
    folder?: string;
}
export interface Marketplace extends Manifest {
    entries: MarketplaceEntry[];
}
/** The strings of a field that takes one path or a list of them, each with its place in the data. */
export declare function pathsAt({ data, path }: Section, key: string): {
    text: string;
    path: DataPath;
}[];
export declare function wholeFile(file: ProjectFile): Section[];
export declare class Plugin {
    #private;
    readonly root: string;
    readonly manifests: Manifest[];
    /** The marketplace entries that install this folder. */
    readonly entries: MarketplaceEntry[];
    readonly components: Component[];
    /** Components of other plugins that this one lists too. */
    readonly borrowed: Component[];
    /** The names of its workflow scripts. */
    readonly workflows: string[];
    constructor(root: string);
    /** Its `.claude-plugin/plugin.json`. */
    get manifest(): ProjectFile | undefined;
    /** Claude Code installs it, so that its agents, commands and hooks are in Claude Code's formats. */
    get isForClaude(): boolean;
    get name(): string;
    /** What Claude Code reads to learn the plugin's parts: its manifest and its marketplace entries. */
    get declarations(): Section[];
    /** The folders that any manifest or entry lists under `skills`. */
    get skillPaths(): ReadonlySet<string>;
    /** The first marketplace entry that lists a skill's folder. */
    entryListing(folder: string): MarketplaceEntry | undefined;
    declaredPaths(key: string, sections?: Section[]): string[];
}
