import { ancestorsOf, isWithin, joinPath, nameOf, parentOf, relativePath } from '../../base/paths.js';
import { resolve, submodulesOf } from '../../tree/resolve.js';
import { isTestCode } from '../discovery/fixtures.js';
import { isSkillsFolder } from '../discovery/place.js';
import type { Project } from '../project.js';
import type { ProjectFile, Reach } from '../types.js';

const CONVENTIONAL_FOLDER = /^(?:references?|resources|scripts|assets|templates|examples|agents|bin)\//;
// Claude Code puts a plugin's bin on the PATH, and a hook may pick a script from its folder at run time.
const PLUGIN_FOLDER = /^(?:bin|hooks)\//;
const PROJECT_HOOKS = /(?:^|\/)\.claude\/hooks\//;
const COMPONENT_FOLDER = /(?:^|\/)\.claude\/(?:commands|agents|output-styles)\//;

export function isFrontPage({ path, plugin, skill }: ProjectFile): boolean {
  const folder = parentOf(path);
  const isAtTop = folder === '' || (folder === plugin?.root && skill?.folder !== folder);
  return isAtTop && /^readme(?:[._-][\w-]{2,8})?\.md$/i.test(nameOf(path));
}

/** The reach that a file has from where it is, before any reference is followed. */
export function reachByPlace(file: ProjectFile): Reach {
  const { path, skill, plugin } = file;
  if (file.isLoaded) return 'loaded';
  const inSkill = skill && relativePath(skill.folder, path);
  const inPlugin = plugin && relativePath(plugin.root, path);
  if ((inSkill ?? inPlugin)?.includes('node_modules/')) return 'shipped';
  if (inSkill !== undefined && (skill?.folder !== '' || CONVENTIONAL_FOLDER.test(inSkill))) return 'bundled';
  if (isFrontPage(file)) return 'front-page';
  // Claude Code loads a file such as commands/README.md too, although it is not written as a command.
  const isBesideComponents = COMPONENT_FOLDER.test(path) || /^(?:commands|agents)\/.*\.md$/.test(inPlugin ?? '');
  if (isBesideComponents) return 'bundled';
  const isWithHooks = PROJECT_HOOKS.test(path) || PLUGIN_FOLDER.test(inPlugin ?? '');
  if (isWithHooks && !isTestCode(inPlugin ?? nameOf(path))) return 'bundled';
  return skill || plugin || isWithHooks ? 'shipped' : 'outside';
}

/** Git leaves an empty folder for a submodule that was not fetched. */
export function unfetchedSubmodules({ tree }: Project): string[] {
  return [...submodulesOf(tree)].filter((path) => resolve(tree, path).path === path && tree.list(path)?.size === 0);
}

/** What a host would do with a submodule's files, as far as its place tells. */
export function reachOfSubmodule({ plugins, skills, tree }: Project, path: string): Reach {
  const isInSkill = skills.some(({ folder }) => folder !== '' && isWithin(folder, path));
  if (isInSkill) return 'bundled';
  const installed = plugins.flatMap(({ entries, skillPaths }) => [
    ...entries.map(({ folder }) => folder),
    ...skillPaths,
  ]);
  const linked = tree.paths
    .filter((other) => isSkillsFolder(parentOf(other)) && resolve(tree, other).path !== other)
    .map((link) => `${parentOf(link)}/${tree.linkTarget(link)}`);
  const isSearched = [path, ...ancestorsOf(path)].some(isSkillsFolder) || COMPONENT_FOLDER.test(`${path}/`);
  const leadsHere = (other: string | undefined): boolean => other !== undefined && isWithin(path, joinPath(other));
  return isSearched || [...installed, ...linked].some(leadsHere) ? 'loaded' : 'outside';
}
