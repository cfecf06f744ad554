import { setFlagsFromString } from 'node:v8';

// V8 complains on stderr of a flag that it does not know, so each one names the newest Node that it was tried on.
const FLAGS = [
  // Nearly all that a run reads stays alive, so growing the young heap only buys page faults.
  { flag: '--semi-space-growth-factor=1', newestNode: 26 },
  // Node 20 optimises code so early that most of it never pays back. Later releases wait longer by themselves.
  { flag: '--interrupt-budget=600000', newestNode: 20 },
  // Most patterns run many times, so interpreting each one first only compiles it twice.
  { flag: '--no-regexp-tier-up', newestNode: 26 },
];

/** Suits V8 to a run of about a second. */
export function tuneV8(): void {
  const node = Number.parseInt(process.versions.node, 10);
  for (const { flag, newestNode } of FLAGS) if (node <= newestNode) setFlagsFromString(flag);
}
