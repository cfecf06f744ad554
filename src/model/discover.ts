import { holdingFolder, isWithin, nameOf, parentOf } from '../base/paths.js';
import type { HostId } from '../hosts/host.js';
import { pathsUnder, resolve } from '../tree/resolve.js';
import type { Tree } from '../tree/tree.js';
import { findPlugins, type Plugins, pluginHolding } from './discovery/find-plugins.js';
import { findSetup } from './discovery/find-setup.js';
import { findSkills } from './discovery/find-skills.js';
import { fixtureTest, homesNamedLikeTests } from './discovery/fixtures.js';
import { isSkillsFolder } from './discovery/place.js';
import { Files } from './file.js';
import type { Project } from './project.js';
import { assignReach } from './reach/assign.js';
import type { ProjectFile, Skill } from './types.js';

export interface DiscoveryOptions {
  hosts?: readonly HostId[];
  /** Paths that the user named. A test folder that holds one is linted like any other. */
  named?: readonly string[];
}

/** A manifest or a `.claude` folder in a subfolder of a skill is an example that the skill ships. */
function isExample(path: string, skillFolders: ReadonlySet<string>): boolean {
  const own = parentOf(path).replace(/(?:^|\/)\.(?:claude|\w+-plugin)(?:\/.*)?$/s, '');
  const holder = holdingFolder(skillFolders, path);
  if (!holder || holder === own || !isWithin(holder, own)) return false;
  // A skill that stands alone may be a whole product, with real plugins in it.
  return isSkillsFolder(parentOf(holder)) || /^\/(?:templates?|assets)(?:\/|$)/.test(own.slice(holder.length));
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

/** Finds the plugins, and which test folders are fixtures. A folder that a marketplace installs is none. */
function findPluginsAndPaths(
  files: Files,
  named: readonly string[],
  hosts: readonly HostId[] | undefined,
): { plugins: Plugins; paths: string[]; isFixture(path: string): boolean } {
  const all = files.tree.paths.filter((path) => !path.includes('node_modules/'));
  const skillFolders = new Set(all.filter((path) => nameOf(path) === 'SKILL.md').map(parentOf));
  const installed = new Set(homesNamedLikeTests(all));
  const isFixture = fixtureTest(installed, named);
  for (;;) {
    const paths = all.filter((path) => !isFixture(path) && !(path.includes('/.') && isExample(path, skillFolders)));
    const plugins = findPlugins(files, paths, hosts);
    const hidden = [...plugins.byRoot.keys()].filter((root) => isFixture(`${root}/.claude-plugin/plugin.json`));
    if (hidden.length === 0) return { plugins, paths, isFixture };
    for (const root of hidden) installed.add(root);
  }
}

/** When the user names only parts of skills, no other skill needs to be read. */
function namedSkillsOnly(
  tree: Tree,
  skills: Skill[],
  named: readonly string[],
): ((file: ProjectFile) => boolean) | undefined {
  const folders = new Set(skills.map(({ folder }) => folder));
  const holders = named.map((path) => (folders.has(path) ? path : holdingFolder(folders, path)));
  if (named.length === 0 || !holders.every(Boolean)) return undefined;
  const wanted = new Set(holders);
  // A link brings in files from elsewhere.
  const isLink = (path: string): boolean => resolve(tree, path).path !== path;
  if ([...wanted].some((folder = '') => pathsUnder(tree, folder).some(isLink))) return undefined;
  return ({ path }) => holdingFolder(wanted, path) !== undefined;
}

export function discover(tree: Tree, { hosts, named = [] }: DiscoveryOptions = {}): Project {
  const files = new Files(tree);
  const { plugins, paths, isFixture } = findPluginsAndPaths(files, named, hosts);
  const { skills, fixtures } = findSkills({ files, plugins, hosts, named, isFixture });
  bundleFiles(files, skills);
  const { manifests, marketplaces } = plugins;
  for (const { file } of [...manifests, ...marketplaces]) file.isConfig = true;
  const setup = findSetup({ files, plugins, hosts }, paths);
  for (const skill of skills.filter(({ file }) => !file.component)) {
    Object.assign(skill.file, { component: skill, linkedAs: skill.isBorrowed ? skill : undefined });
  }

  const components = [...skills, ...setup.components];
  const deadLinks = paths
    .filter(
      (path) =>
        (isSkillsFolder(parentOf(path)) || isSkillsFolder(path)) &&
        /^(?:missing|outside)$/.test(resolve(tree, path).kind),
    )
    .map((path) => files.get(path));
  for (const path of tree.paths) files.get(path).plugin = pluginHolding(plugins, path);
  const project: Project = {
    ...setup,
    tree,
    files,
    skills,
    components,
    plugins: [...plugins.byRoot.values()],
    manifests,
    marketplaces,
    deadLinks,
    shipped: [],
    fixtures,
    named,
    isWanted: namedSkillsOnly(tree, skills, named),
  };
  project.shipped = assignReach(project, (path) => isFixture(path) || path.includes('node_modules/'));
  return project;
}
