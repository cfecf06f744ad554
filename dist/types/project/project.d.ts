import type { HostId } from '../hosts/host.js';
import type { Tree } from '../tree/tree.js';
import type { Component, Skill } from './component.js';
import { Files, type ProjectFile } from './file.js';
import { type ConfigFile } from './find-setup.js';
import type { Manifest, Marketplace, Plugin } from './plugin.js';
/** What is in a tree. */
export interface Project {
    tree: Tree;
    files: Files;
    /** Near misses such as `skill.md` included. */
    skills: Skill[];
    /** Skills, agents, commands and output styles. */
    components: Component[];
    plugins: Plugin[];
    manifests: Manifest[];
    marketplaces: Marketplace[];
    configs: ConfigFile[];
    misnamedCommands: ProjectFile[];
    /** Links in a skills folder that lead nowhere, or out of the repository. */
    deadLinks: ProjectFile[];
    /** Every file of a skill, a plugin or a `.claude` folder. */
    shipped: ProjectFile[];
    /** Skills in test folders, which are not linted. */
    fixtures: Skill[];
}
export interface DiscoveryOptions {
    hosts?: readonly HostId[];
    /** Paths that the user named. A test folder that holds one is linted like any other. */
    named?: readonly string[];
}
export declare function discover(tree: Tree, { hosts, named }?: DiscoveryOptions): Project;
