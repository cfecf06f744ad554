import type { HostId } from '../hosts/host.js';
import { type HostQuirk } from '../hosts/quirks.js';
import type { Tree } from '../tree/tree.js';
import type { Plugin } from './plugin.js';
/** A path under which hosts can meet a skill. */
export interface Place {
    path: string;
    folder: string;
    /** The folder that hosts search to find it. Absent for a skill that is copied out on its own. */
    skillsFolder?: string;
    /** A manifest names its folder, or the one above. */
    listed: boolean;
    /** The folder whose `.claude` or similar folder holds it. */
    projectFolder?: string;
    /** The hosts that its location or the manifests above it point to. */
    hosts: HostId[];
    /** No host searches here. Its skills are installed one by one. */
    isCatalogue: boolean;
    /** The link that this path leads through. */
    link?: string;
    quirks: HostQuirk[];
}
export interface Surroundings {
    tree: Tree;
    plugin: Plugin | undefined;
    skillFolders: ReadonlySet<string>;
}
export declare function isSkillsFolder(folder: string): boolean;
export declare function placeOf(path: string, link: string | undefined, { tree, plugin, skillFolders }: Surroundings): Place;
