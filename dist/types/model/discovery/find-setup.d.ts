import type { HostId } from '../../hosts/host.js';
import type { Tree } from '../../tree/tree.js';
import type { Component, Install, Plugin, ProjectFile, Reading, Section } from '../types.js';
import { type Search } from './find-installs.js';
/** One of Claude Code's files of hooks, MCP servers or settings. */
export interface ConfigFile {
    kind: 'hooks' | 'mcp' | 'settings';
    file: ProjectFile;
    plugin?: Plugin;
    /** The folder that holds `.claude`, for a project's own file. */
    projectFolder?: string;
}
/** A map of hook events or of MCP servers, wherever it is written. */
export interface ConfigSection extends Section, Pick<ConfigFile, 'plugin' | 'projectFolder'> {
    /** The skill, command or agent whose frontmatter holds it. */
    component?: Component;
    /** The hosts whose contract it follows: those that read it and that it was made for, or else all that read it. */
    hosts: HostId[];
}
export interface Setup {
    /** Claude Code's agents, commands and output styles. */
    components: Component[];
    configs: ConfigFile[];
    misnamedCommands: ProjectFile[];
    readings: Reading[];
    installs: Install[];
}
export declare const isClaudeProject: (tree: Tree, folder: string) => boolean;
/** A target host loads the file, or any host would run commands from it. */
export declare const isLoaded: ({ role, missed, isReported }: Reading) => boolean;
/** Finds what hosts read besides skills: manifests, agents, commands, rules, hooks, settings and MCP servers. */
export declare function findSetup(search: Search, paths: readonly string[]): Setup;
