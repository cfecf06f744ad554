import type { HostId } from '../../hosts/host.js';
import type { Files } from '../file.js';
import type { Install, Reading } from '../types.js';
import type { Plugins } from './find-plugins.js';
export interface Search {
    files: Files;
    plugins: Plugins;
    /** The hosts that the user named. */
    hosts: readonly HostId[] | undefined;
}
/** Every plugin as each host would install it, and the readings of marketplaces, manifests and parts. */
export declare function findInstalls(search: Search): {
    installs: Install[];
    readings: Reading[];
};
