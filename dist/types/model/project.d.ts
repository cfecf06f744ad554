import type { Tree } from '../tree/tree.js';
import type { ConfigFile } from './discovery/find-setup.js';
import type { Files } from './file.js';
import type { Component, Install, Manifest, Marketplace, Plugin, ProjectFile, Reading, Skill } from './types.js';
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
    /** Claude Code's commands with an extension that it does not load. */
    misnamedCommands: ProjectFile[];
    /** What each host reads, apart from skills, and the files that it misses. */
    readings: Reading[];
    /** Each plugin as each host would install it. */
    installs: Install[];
    /** Links in a skills folder that lead nowhere, or out of the repository. */
    deadLinks: ProjectFile[];
    /** Every file that a host reaches or an install copies, and the front pages. Each has its `reach`. */
    shipped: ProjectFile[];
    /** The paths that the user named. */
    named: readonly string[];
    /** Set when the user named only some skills. It tells their files from those that need not be read. */
    isWanted?: (file: ProjectFile) => boolean;
    /** Skills in test folders, which are not linted. */
    fixtures: Skill[];
}
