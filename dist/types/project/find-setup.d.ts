import { Component } from './component.js';
import type { Files, ProjectFile } from './file.js';
import type { Plugin, Section } from './plugin.js';
/** A file of hooks, MCP servers or settings. */
export interface ConfigFile {
    kind: 'hooks' | 'mcp' | 'settings';
    file: ProjectFile;
    plugin?: Plugin;
    /** The folder that holds `.claude`, for a project's own file. */
    projectFolder?: string;
}
export interface Setup {
    components: Component[];
    configs: ConfigFile[];
    /** Commands with an extension that Claude Code does not load. */
    misnamedCommands: ProjectFile[];
}
type Owner = Pick<ConfigFile, 'plugin' | 'projectFolder'>;
/** Finds Claude Code's agents, commands, output styles, hooks, settings and MCP servers: in plugins and in `.claude`. */
export declare function findSetup(files: Files, plugins: Iterable<Plugin>, paths: readonly string[]): Setup;
/** A map of hook events or of MCP servers, wherever it is written. */
export interface ConfigSection extends Section, Owner {
    /** The skill, command or agent whose frontmatter holds it. */
    component?: Component;
}
export declare function hookSections(configs: readonly ConfigFile[], plugins: readonly Plugin[], components: readonly Component[]): ConfigSection[];
export declare function mcpSections(configs: readonly ConfigFile[], plugins: readonly Plugin[]): ConfigSection[];
export {};
