import { resolve } from 'node:path';
import { unique } from '../base/collections.js';
import { UsageError } from '../base/errors.js';
import { findGitRoot } from '../tree/root.js';
import { Checkout } from './checkout.js';
import type { GitHubEvent } from './event.js';
import type { Target } from './inputs.js';

export interface FoundCheckout {
  checkout?: Checkout;
  /** Why no checkout can be compared with the event's base. */
  obstacle?: string;
}

function wrongTree({ name }: GitHubEvent, { head = '' }: Checkout): UsageError {
  const remedy =
    name === 'pull_request_target' ? 'Use the pull_request event.' : 'Remove the "ref" input from actions/checkout.';
  return new UsageError(
    `The checkout is at ${head.slice(0, 7)}, which does not hold the change of this ${name} event, so passing would mean nothing. ${remedy}`,
  );
}

/** Of the checkouts that hold the paths, the one that the event is about. Throws when it lacks the event's change. */
export function findCheckout({ workspace, paths, token }: Target, event: GitHubEvent): FoundCheckout {
  const folders = unique(paths.flatMap((path) => findGitRoot(resolve(workspace, path)) ?? []));
  const checkouts = folders.map((folder) => new Checkout(folder, token));
  const exact = checkouts.find((each) => each.isAt(event));
  if (exact) return { checkout: exact };

  const clones = checkouts.filter((each) => each.isCloneFor(event));
  const change = event.pullRequest?.head ?? (event.name === 'merge_group' ? event.commit : undefined);
  const checkout = clones.find((each) => change === undefined || each.contains(change));
  if (checkout) return { checkout };
  if (clones[0]) throw wrongTree(event, clones[0]);
  const [first] = checkouts;
  if (event.name === 'pull_request_target')
    throw new UsageError(
      "Under pull_request_target no checkout holds the pull request's files, so passing would mean nothing. Use the pull_request event.",
    );
  if (!first) return { obstacle: 'the files are not in a git checkout' };
  // Without a change there is nothing to mix up, and an unreadable checkout gives its own reason.
  if (!first.head || !(change ?? event.before)) return { checkout: first };
  return { checkout: first, obstacle: 'the linted files belong to another repository' };
}
