import { ancestorsOf, isWithin, nameOf, parentOf } from '../base/paths.js';
import type { HostId } from '../hosts/host.js';
import { pathsUnder, resolve } from '../tree/resolve.js';
import type { Tree } from '../tree/tree.js';
import { findPlugins, type Plugins, pluginHolding } from './discovery/find-plugins.js';
import { type ConfigFile, findSetup } from './discovery/find-setup.js';
import { findSkills } from './discovery/find-skills.js';
import { testFolderOf } from './discovery/fixtures.js';
import { isSkillsFolder } from './discovery/place.js';
import { Files } from './file.js';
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

function holdingFolder(folders: { has(folder: string): boolean }, path: string): string | undefined {
  return ancestorsOf(path).find((folder) => folders.has(folder));
}

/** A manifest or a `.claude` folder in a subfolder of a skill is an example that the skill ships. */
function isExample(path: string, skillFolders: ReadonlySet<string>): boolean {
  const own = parentOf(path).replace(/(?:^|\/)\.(?:claude|\w+-plugin)(?:\/.*)?$/s, '');
  const holder = holdingFolder(skillFolders, path);
  return holder !== undefined && holder !== own && isSkillsFolder(parentOf(holder)) && isWithin(holder, own);
}

function bundleFiles(files: Files, skills: Skill[]): void {
  const byFolder = new Map(skills.filter((skill) => !skill.isFlat).map((skill) => [skill.folder, skill]));
  for (const path of files.tree.paths) {
    const folder = holdingFolder(byFolder, path);
    const skill = folder === undefined ? undefined : byFolder.get(folder);
    if (!skill || path === skill.path) continue;
    files.get(path).skill = skill;
    skill.bundled.push(files.get(path));
  }
  for (const skill of skills.filter(({ file, path }) => file.path === path)) {
    Object.assign(skill.file, { component: skill, skill });
  }
}

function findShipped(files: Files, paths: readonly string[], plugins: Plugins, loaded: ProjectFile[]): ProjectFile[] {
  const shipped = new Set(loaded);
  const kept = new Set(paths);
  const linkedFolders = new Set<string>();
  for (const path of files.tree.paths) {
    const file = files.get(path);
    file.plugin = pluginHolding(plugins, path);
    const ships = file.skill || (kept.has(path) && (file.plugin || /(?:^|\/)\.claude\/hooks\//.test(path)));
    if (!ships || shipped.has(file)) continue;
    // A link is checked as the file that it leads to, which the install brings along.
    const target = resolve(files.tree, path);
    if (target.kind === 'file') shipped.add(files.get(target.path));
    else if (target.kind === 'folder') linkedFolders.add(target.path);
    else if (file.skill) shipped.add(file);
  }
  for (const folder of linkedFolders) {
    for (const path of pathsUnder(files.tree, folder)) {
      const target = resolve(files.tree, path);
      if (target.kind === 'folder') linkedFolders.add(target.path);
      else shipped.add(files.get(target.path ?? path));
    }
  }
  return [...shipped];
}

export function discover(tree: Tree, { hosts, named = [] }: DiscoveryOptions = {}): Project {
  const files = new Files(tree);
  const skillFolders = new Set(tree.paths.filter((path) => nameOf(path) === 'SKILL.md').map(parentOf));
  const isFixture = (path: string): boolean => {
    const tests = testFolderOf(path);
    return (
      tests !== undefined &&
      !named.some(
        (given) =>
          isWithin(tests, given) && nameOf(given) !== '' && (isWithin(given, path) || isWithin(parentOf(given), path)),
      )
    );
  };
  const paths = tree.paths.filter(
    (path) =>
      !isFixture(path) && !path.includes('node_modules/') && !(path.includes('/.') && isExample(path, skillFolders)),
  );
  const plugins = findPlugins(files, paths);
  const { skills, fixtures } = findSkills({ files, plugins, hosts, isFixture });
  bundleFiles(files, skills);
  const { manifests, marketplaces } = plugins;
  for (const { file } of [...manifests, ...marketplaces]) file.isConfig = true;
  const setup = findSetup(files, plugins.byRoot.values(), paths);
  for (const skill of skills.filter(({ file }) => !file.component)) {
    Object.assign(skill.file, { component: skill, linkedAs: skill.isBorrowed ? skill : undefined });
  }

  const components = [...skills, ...setup.components];
  const loaded = [...components, ...manifests, ...marketplaces, ...setup.configs].map(({ file }) => file);
  const deadLinks = paths
    .filter(
      (path) =>
        (isSkillsFolder(parentOf(path)) || isSkillsFolder(path)) &&
        /^(?:missing|outside)$/.test(resolve(tree, path).kind),
    )
    .map((path) => files.get(path));
  const shipped = findShipped(files, paths, plugins, loaded);
  return {
    ...setup,
    tree,
    files,
    skills,
    components,
    plugins: [...plugins.byRoot.values()],
    manifests,
    marketplaces,
    deadLinks,
    shipped,
    fixtures,
  };
}
