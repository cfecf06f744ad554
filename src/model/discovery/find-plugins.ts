import { isRecord, itemsOf } from '../../base/collections.js';
import { holdingFolder, isWithin, joinPath, leavesRoot, nameOf, parentOf } from '../../base/paths.js';
import type { HostId } from '../../hosts/host.js';
import { HOSTS, marksOf } from '../../hosts/index.js';
import { resolve } from '../../tree/resolve.js';
import type { Files } from '../file.js';
import { isPortable, PluginFolder, sourceFolderOf } from '../plugin.js';
import type { Manifest, ManifestFormat, Marketplace, MarketplaceEntry, Plugin } from '../types.js';

const FORMAT_HOSTS = { claude: 'claude-code', codex: 'codex', cursor: 'cursor', copilot: 'copilot' } as const;

/** Each folder in which a host keeps its manifest or marketplace. */
const MANIFEST_FOLDERS = Object.entries(FORMAT_HOSTS).flatMap(([format, host]) =>
  marksOf(host).map((path) => ({ folder: parentOf(path), format: format as ManifestFormat })),
);
const MISNAMED_FOLDER = /^[._]?claude[-_.]?(?:code-)?plugins?$/i;
const OTHER_HOSTS_FOLDER = /(?:^|\/)\.[^/]+(?:\/plugins?)?$/;
// A manifest that names its own format, or code to start, is for some other program.
const OTHER_PROGRAMS_KEYS = ['manifest_version', 'entry', 'main'];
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
  if (isPortable(files.get(path))) return 'agent-plugins';
  // A dot-folder is the place that some other host chose.
  if (/^\.(?!claude)/.test(nameOf(folder))) return undefined;
  const looksLikeOne =
    data?.text('name') !== undefined && OTHER_PROGRAMS_KEYS.every((key) => data.get(key) === undefined);
  return looksLikeOne && COMPONENT_FOLDERS.some(beside) && !has('plugin.json') ? 'misplaced' : undefined;
}

function classify(files: Files, path: string): Manifest | undefined {
  const folder = parentOf(path);
  const make = (format: ManifestFormat, root: string): Manifest => ({ file: files.get(path), format, root });
  if (nameOf(path) === '.claude-plugin') {
    return resolve(files.tree, path).kind === 'file' ? make('misplaced', folder) : undefined;
  }
  const known = MANIFEST_FOLDERS.find((each) => `/${folder}`.endsWith(`/${each.folder}`));
  if (known) return make(known.format, joinPath(folder.slice(0, -known.folder.length)));
  if (MISNAMED_FOLDER.test(nameOf(folder)) && !COMPONENT_FOLDERS.some((name) => files.tree.list(folder)?.has(name))) {
    if (!files.tree.list(folder)?.has('.claude-plugin')) return make('misplaced', parentOf(folder));
  }
  const bare = classifyBareManifest(files, path);
  return bare && make(bare, folder);
}

function entriesOf(marketplace: Manifest): MarketplaceEntry[] {
  const { file, format } = marketplace;
  const { data } = file;
  if (!data) return [];
  const host = FORMAT_HOSTS[format as keyof typeof FORMAT_HOSTS] ?? 'claude-code';
  return itemsOf(data.get('plugins')).flatMap((fields, index) => {
    if (!isRecord(fields)) return [];
    const name = typeof fields.name === 'string' ? fields.name : undefined;
    const entry = { file, data, path: ['plugins', index], marketplace, name };
    return { folder: sourceFolderOf(entry, HOSTS[host].formats.marketplace?.pluginRoot), ...entry };
  });
}

/** Copilot reads a manifest or a marketplace that lies in the root, where no other host looks. */
function claimForCopilot(found: Manifest[], hosts: readonly HostId[] | undefined, file: string): void {
  const own = found.filter(({ format }) => format === 'copilot');
  const isMeant = (root: string): boolean =>
    hosts?.includes('copilot') === true ||
    own.some((other) =>
      file === 'marketplace.json'
        ? isWithin(root, other.root)
        : nameOf(other.file.path) === 'marketplace.json' && isWithin(other.root, root),
    );
  for (const manifest of found.filter(({ format }) => format === 'misplaced')) {
    if (manifest.file.path === joinPath(manifest.root, file) && isMeant(manifest.root)) manifest.format = 'copilot';
  }
}

/** Finds plugins by their manifests, and by the marketplace entries that point to them. */
export function findPlugins(files: Files, paths: readonly string[], hosts?: readonly HostId[]): Plugins {
  const byRoot = new Map<string, Plugin>();
  const pluginAt = (root: string): Plugin => {
    const plugin = byRoot.get(root) ?? new PluginFolder(root);
    byRoot.set(root, plugin);
    return plugin;
  };
  const found = paths
    .filter((path) => /(?:^|\/)(?:plugin\.json|marketplace\.json|\.claude-plugin)$/.test(path))
    .flatMap((path) => classify(files, path) ?? []);
  claimForCopilot(found, hosts, 'marketplace.json');
  claimForCopilot(found, hosts, 'plugin.json');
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
    if (manifest.format !== 'misplaced') pluginAt(manifest.root).manifests.push(manifest);
  }
  // An extension's manifest has a shape of its own, so it is not among the manifests that custom rules see.
  for (const name of HOSTS.gemini.formats.manifests) {
    for (const path of paths) if (path.endsWith(name) && nameOf(path) === name) pluginAt(parentOf(path));
  }
  return { byRoot, manifests, marketplaces };
}

export function pluginHolding({ byRoot }: Plugins, path: string): Plugin | undefined {
  const root = holdingFolder(byRoot, path);
  return root === undefined ? undefined : byRoot.get(root);
}
