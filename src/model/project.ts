import type { Tree } from '../tree/tree.js';
import type { ConfigFile } from './discovery/find-setup.js';
import type { Files } from './file.js';
import type { Component, Manifest, Marketplace, Plugin, ProjectFile, Skill } from './types.js';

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
  /** Every file that a host reaches or an install copies, and the front pages. Each has its `reach`. */
  shipped: ProjectFile[];
  /** Skills in test folders, which are not linted. */
  fixtures: Skill[];
}
