import { setFlagsFromString } from 'node:v8';

// V8 complains on stderr of a flag that it does not know, so newer releases are left alone until they are tried.
const NEWEST_NODE_TRIED = 26;

/** Nearly all that a run reads stays alive, so growing the young heap only buys page faults: a tenth of the time. */
export function keepYoungHeapSmall(): void {
  if (Number.parseInt(process.versions.node, 10) <= NEWEST_NODE_TRIED)
    setFlagsFromString('--semi-space-growth-factor=1');
}
