import { isRecord, itemsOf, lookUp } from '../../base/collections.js';
import { ancestorsOf, isWithin, joinPath, leavesRoot, nameOf, parentOf } from '../../base/paths.js';
import { resolve } from '../../tree/resolve.js';
import type { Files } from '../file.js';
import { PluginFolder } from '../plugin.js';
import type { Manifest, ManifestFormat, Marketplace, MarketplaceEntry, Plugin } from '../types.js';

const MANIFEST_FOLDERS: Record<string, ManifestFormat> = {
  '.claude-plugin': 'claude',
  '.codex-plugin': 'codex',
  '.cursor-plugin': 'cursor',
};
const MISNAMED_FOLDER = /^[._]?claude[-_.]?(?:code-)?plugins?$/i;
// Codex keeps its marketplace in .agents/plugins.
const OTHER_HOSTS_FOLDER = /(?:^|\/)\.[^/]+(?:\/plugins?)?$/;
const COMPONENT_FOLDERS = ['skills', 'commands', 'agents', 'hooks'];

export interface Plugins {
  byRoot: Map<string, Plugin>;
  manifests: Manifest[];
  marketplaces: Marketplace[];
}

function classifyBareManifest(files: Files, path: string): ManifestFormat | undefined {
  const folder = parentOf(path);
  const beside = (name: string): boolean => files.tree.list(folder)?.has(name) === true;
  const has = (name: string): boolean => files.find(joinPath(folder, '.claude-plugin', name)) !== undefined;
  const data = files.get(path).data;
  if (nameOf(path) === 'marketplace.json') {
    const looksLikeOne = Array.isArray(data?.get('plugins')) && data?.get('owner') !== undefined;
    return looksLikeOne && !has('marketplace.json') && !OTHER_HOSTS_FOLDER.test(folder) ? 'misplaced' : undefined;
  }
  if (data?.text('$schema')?.includes('agent-plugins.org')) return 'agent-plugins';
  // A dot-folder is the place that some other host chose.
  if (/^\.(?!claude)/.test(nameOf(folder))) return undefined;
  const looksLikeOne = data?.text('name') !== undefined && data.get('manifest_version') === undefined;
  return looksLikeOne && COMPONENT_FOLDERS.some(beside) && !has('plugin.json') ? 'misplaced' : undefined;
}

function classify(files: Files, path: string): Manifest | undefined {
  const folder = parentOf(path);
  const make = (format: ManifestFormat, root: string): Manifest => ({ file: files.get(path), format, root });
  if (nameOf(path) === '.claude-plugin') {
    return resolve(files.tree, path).kind === 'file' ? make('misplaced', folder) : undefined;
  }
  const format = lookUp(MANIFEST_FOLDERS, nameOf(folder));
  if (format) return make(format, parentOf(folder));
  if (/(?:^|\/)\.github\/plugin$/.test(folder)) return make('copilot', parentOf(parentOf(folder)));
  if (MISNAMED_FOLDER.test(nameOf(folder)) && !COMPONENT_FOLDERS.some((name) => files.tree.list(folder)?.has(name))) {
    if (!files.tree.list(folder)?.has('.claude-plugin')) return make('misplaced', parentOf(folder));
  }
  const bare = classifyBareManifest(files, path);
  return bare && make(bare, folder);
}

function entriesOf(marketplace: Manifest): MarketplaceEntry[] {
  const { file, root } = marketplace;
  const { data } = file;
  if (!data) return [];
  return itemsOf(data.get('plugins')).flatMap((entry, index) => {
    if (!isRecord(entry)) return [];
    const { name, source } = entry;
    const isLocal = typeof source === 'string' && !/^(?:[\w+]+:|\/|git@)/.test(source);
    const base = isLocal && !source.startsWith('.') ? (data.text('metadata', 'pluginRoot') ?? '') : '';
    const folder = isLocal ? joinPath(root, base, source) : undefined;
    return {
      file,
      data,
      path: ['plugins', index],
      marketplace,
      name: typeof name === 'string' ? name : undefined,
      folder,
    };
  });
}

/** Finds plugins by their manifests, and by the marketplace entries that point to them. */
export function findPlugins(files: Files, paths: readonly string[]): Plugins {
  const byRoot = new Map<string, Plugin>();
  const pluginAt = (root: string): Plugin => {
    const plugin = byRoot.get(root) ?? new PluginFolder(root);
    byRoot.set(root, plugin);
    return plugin;
  };
  const found = paths
    .filter((path) => /(?:^|\/)(?:plugin\.json|marketplace\.json|\.claude-plugin)$/.test(path))
    .flatMap((path) => classify(files, path) ?? []);
  const isMarketplace = ({ file, format }: Manifest): boolean =>
    format !== 'misplaced' && nameOf(file.path) === 'marketplace.json';
  const marketplaces = found.filter(isMarketplace).map((manifest) => ({ ...manifest, entries: entriesOf(manifest) }));
  for (const entry of marketplaces.flatMap(({ entries }) => entries)) {
    const target =
      entry.folder === undefined || leavesRoot(entry.folder) ? undefined : resolve(files.tree, entry.folder);
    if (target?.kind === 'folder') pluginAt(target.path).entries.push(entry);
  }
  const manifests = found.filter((manifest) => !isMarketplace(manifest));
  for (const manifest of manifests) {
    // Copilot keeps its manifest at the plugin's root.
    const forCopilot =
      parentOf(manifest.file.path) === manifest.root &&
      marketplaces.some(({ format, root }) => format === 'copilot' && isWithin(root, manifest.root));
    if (manifest.format === 'misplaced' && forCopilot) manifest.format = 'copilot';
    if (manifest.format !== 'misplaced') pluginAt(manifest.root).manifests.push(manifest);
  }
  return { byRoot, manifests, marketplaces };
}

export function pluginHolding({ byRoot }: Plugins, path: string): Plugin | undefined {
  const root = ancestorsOf(path).find((folder) => byRoot.has(folder));
  return root === undefined ? undefined : byRoot.get(root);
}
