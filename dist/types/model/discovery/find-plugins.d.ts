import type { HostId } from '../../hosts/host.js';
import type { Files } from '../file.js';
import type { Manifest, Marketplace, Plugin } from '../types.js';
export interface Plugins {
    byRoot: Map<string, Plugin>;
    manifests: Manifest[];
    marketplaces: Marketplace[];
}
/** Finds plugins by their manifests, and by the marketplace entries that point to them. */
export declare function findPlugins(files: Files, paths: readonly string[], hosts?: readonly HostId[]): Plugins;
export declare function pluginHolding({ byRoot }: Plugins, path: string): Plugin | undefined;
