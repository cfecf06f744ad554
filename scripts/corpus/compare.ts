import { groupBy } from '../../src/base/collections.js';
import type { Finding } from '../../src/engine/finding.js';

export type Placed = Pick<Finding, 'rule' | 'severity' | 'file' | 'line' | 'message'> & { repository: string };

/** A finding that only one build has, or that has another level in each. */
export interface Difference {
  finding: Placed;
  before?: Placed['severity'];
  after?: Placed['severity'];
}

// The message is left out, so that rewording one is no difference.
const placeOf = ({ repository, rule, file, line }: Placed): string => `${repository}\n${rule}\n${file}\n${line}`;

export function differencesBetween(before: readonly Placed[], after: readonly Placed[]): Difference[] {
  const waiting: Map<string, Placed[]> = groupBy(before, placeOf);
  const take = (finding: Placed, isMatch: (other: Placed) => boolean): Placed | undefined => {
    const candidates = waiting.get(placeOf(finding)) ?? [];
    const index = candidates.findIndex(isMatch);
    return index < 0 ? undefined : candidates.splice(index, 1)[0];
  };
  const changed = after
    .filter((finding) => !take(finding, ({ severity }) => severity === finding.severity))
    .map((finding) => ({ finding, before: take(finding, () => true)?.severity, after: finding.severity }));
  return [...changed, ...[...waiting.values()].flat().map((finding) => ({ finding, before: finding.severity }))];
}

/** Each rule with a count for each kind of change, and the first few findings of that kind. */
export function describeDifferences(differences: readonly Difference[], samples: number): string[] {
  const byKind = groupBy(
    differences,
    ({ finding, before = 'none', after = 'none' }) => `${finding.rule}: ${before} to ${after}`,
  );
  return [...byKind.keys()].sort().flatMap((kind) => {
    const all = byKind.get(kind) ?? [];
    const byRepository = [...groupBy(all, ({ finding }) => finding.repository).values()];
    // One from each repository comes first, so that a large one does not fill the list.
    const spread = byRepository
      .flatMap((own) => own.map((each, rank) => ({ ...each, rank })))
      .sort((left, right) => left.rank - right.rank);
    const lines = spread
      .slice(0, samples)
      .map(({ finding: { repository, file, line, message } }) => `  ${repository}/${file}:${line} ${message}`);
    return [`${kind}: ${all.length} in ${byRepository.length} of the repositories`, ...lines];
  });
}
