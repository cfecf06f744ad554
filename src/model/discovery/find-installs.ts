import { groupBy, unique } from '../../base/collections.js';
import { joinPath, leavesRoot, nameOf, parentOf, relativePath } from '../../base/paths.js';
import type { PluginFormat } from '../../hosts/format.js';
import type { HostId } from '../../hosts/host.js';
import { HOSTS, isOwnPath, PLUGIN_HOSTS } from '../../hosts/index.js';
import { resolve } from '../../tree/resolve.js';
import type { Files } from '../file.js';
import { isPortable, sourceFolderOf } from '../plugin.js';
import type { Install, Manifest, Marketplace, Plugin, ProjectFile, Reading } from '../types.js';
import { fileAt, findParts } from './find-parts.js';
import type { Plugins } from './find-plugins.js';

export interface Search {
  files: Files;
  plugins: Plugins;
  /** The hosts that the user named. */
  hosts: readonly HostId[] | undefined;
}

const pathInRoot = ({ file, root }: Manifest): string => relativePath(root, file.path);

/** A marketplace in the root is Copilot's, since no other host looks there. */
const isOwnMarketplace = (host: HostId, marketplace: Manifest): boolean =>
  HOSTS[host].formats.marketplace?.paths.includes(pathInRoot(marketplace)) === true &&
  (isOwnPath(host, pathInRoot(marketplace)) || pathInRoot(marketplace) === 'marketplace.json');

/** The plugin has a manifest or folder of this host's own, or the host's own marketplace lists it. */
function isMadeFor(files: Files, host: HostId, { root, entries, manifests }: Plugin): boolean {
  const { formats } = HOSTS[host];
  const ownFolders = formats.portable?.parts.flatMap(({ at }) => at) ?? [];
  const exists = (path: string): boolean => resolve(files.tree, joinPath(root, path)).path !== undefined;
  return (
    entries.some(({ marketplace }) => isOwnMarketplace(host, marketplace)) ||
    formats.manifests.some((path) => isOwnPath(host, path) && fileAt(files, joinPath(root, path))) ||
    ownFolders.some((path) => isOwnPath(host, path) && exists(path)) ||
    (host === 'copilot' && manifests.some(({ format }) => format === 'copilot'))
  );
}

function intendedHosts(files: Files, plugin: Plugin): HostId[] {
  const hosts = PLUGIN_HOSTS.filter((host) => isMadeFor(files, host, plugin));
  // With nothing but the portable manifest, it is made for whoever reads that.
  const isOnlyPortable = hosts.length === 0 && plugin.manifests.some(({ format }) => format === 'agent-plugins');
  return isOnlyPortable ? PLUGIN_HOSTS.filter((host) => HOSTS[host].formats.portable) : hosts;
}

function manifestOf(files: Files, host: HostId, root: string): { file: ProjectFile; path: string } | undefined {
  const { manifests, needsSchemaAtRoot } = HOSTS[host].formats;
  for (const path of manifests) {
    const file = fileAt(files, joinPath(root, path));
    if (file && !(needsSchemaAtRoot && path === 'plugin.json' && !isPortable(file))) return { file, path };
  }
  return undefined;
}

/** The readings of the marketplace that a host takes from each folder, each with those of its entries. */
function readMarketplaces(
  host: HostId,
  { plugins, hosts }: Search,
  isFor: (folder?: string) => boolean,
): [Reading, Reading[]][] {
  const format = HOSTS[host].formats.marketplace;
  if (!format) return [];
  const firstOf = (beside: Marketplace[]): Marketplace | undefined =>
    format.paths.flatMap((path) => beside.filter((each) => pathInRoot(each) === path))[0];
  const chosen = [...groupBy(plugins.marketplaces, ({ root }) => root).values()].flatMap(
    (beside) => firstOf(beside) ?? [],
  );
  return chosen.map((marketplace) => {
    const { file, entries } = marketplace;
    const isOwn = isOwnMarketplace(host, marketplace);
    const isMeant = hosts ? hosts.includes(host) : entries.some(({ folder }) => isFor(folder));
    const isReported = isOwn || isMeant;
    const traits = [`in-${nameOf(parentOf(file.path))}`, ...(isOwn ? [] : ['borrowed'])];
    const readings = entries.map((entry): Reading => {
      const isIncidental = !isOwn && !hosts && !isFor(entry.folder);
      const source = sourceFolderOf(entry, format.pluginRoot);
      const own = isIncidental ? [...traits, 'incidental'] : traits;
      return {
        host,
        file,
        isReported,
        role: 'entry',
        format: format.entry,
        path: entry.path,
        entry,
        source,
        traits: own,
      };
    });
    return [{ host, file, isReported, role: 'marketplace', format: format.file, path: [], traits }, readings];
  });
}

function installOf(
  { files, hosts }: Search,
  host: HostId,
  plugin: Plugin,
  listings: [Reading, Reading][],
  isMade: boolean,
): Install | undefined {
  const { formats } = HOSTS[host];
  const found = manifestOf(files, host, plugin.root);
  if (!found && listings.length === 0) return undefined;
  const portable = found?.path === 'plugin.json' && isPortable(found.file) ? formats.portable : undefined;
  const format = portable ?? (formats.plugin as PluginFormat);
  const isNamed = hosts?.includes(host) === true;
  const isTarget = isMade || isNamed;
  const entries = listings.map(([, entry]) => entry);
  const marketplaces = unique(listings.map(([marketplace]) => marketplace));
  const install: Install = { host, plugin, format, isTarget, entries, marketplaces, declarations: [], parts: [] };
  if (found) {
    const isReported = isTarget || portable !== undefined;
    const traits = isOwnPath(host, found.path) || found.path === 'plugin.json' ? [] : ['borrowed'];
    install.manifest = {
      host,
      role: 'manifest',
      format: format.manifest,
      file: found.file,
      path: [],
      traits,
      isReported,
      plugin,
      install,
    };
    install.declarations.push(install.manifest);
  }
  for (const entry of entries) Object.assign(entry, { plugin, install });
  if (format.entryFields === 'add' || (format.entryFields === 'stand-in' && !found))
    install.declarations = install.declarations.concat(entries);
  install.parts = findParts(files, install, [
    ...(isNamed ? ['named'] : []),
    ...(install.manifest?.traits ?? ['borrowed']),
  ]);
  return install;
}

/** Every plugin as each host would install it, and the readings of marketplaces, manifests and parts. */
export function findInstalls(search: Search): { installs: Install[]; readings: Reading[] } {
  const { files, plugins } = search;
  const pluginAt = (folder?: string): Plugin | undefined => {
    const path = folder === undefined || leavesRoot(folder) ? undefined : resolve(files.tree, folder).path;
    return path === undefined ? undefined : plugins.byRoot.get(path);
  };
  // A plugin can bundle the files of one that is nested in it, and they stay the inner one's.
  const innermostFirst = [...plugins.byRoot.values()].sort((left, right) => right.root.length - left.root.length);
  const intended = new Map<Plugin | undefined, HostId[]>(
    innermostFirst.map((plugin) => [plugin, intendedHosts(files, plugin)]),
  );
  const installs: Install[] = [];
  const readings: Reading[][] = [];
  for (const host of PLUGIN_HOSTS) {
    const isMade = (plugin: Plugin | undefined): boolean => intended.get(plugin)?.includes(host) === true;
    const listings = readMarketplaces(host, search, (folder) => isMade(pluginAt(folder))).flatMap(
      ([marketplace, entries]) => {
        readings.push([marketplace], entries);
        return entries.map((entry): [Reading, Reading] => [marketplace, entry]);
      },
    );
    const byPlugin = groupBy(listings, ([, { entry }]) => pluginAt(entry?.folder));
    for (const plugin of innermostFirst) {
      const install = installOf(search, host, plugin, byPlugin.get(plugin) ?? [], isMade(plugin));
      if (!install) continue;
      installs.push(install);
      readings.push(install.manifest ? [install.manifest] : [], install.parts);
    }
  }
  return { installs, readings: readings.flat() };
}
