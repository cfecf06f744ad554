import { groupBy } from '../base/collections.js';
import type { DetailedFinding } from '../engine/finding.js';
import { digest } from '../engine/problem.js';

/** An id for each finding that no other in the report has, and that does not change when lines move. */
export function uniqueFingerprints(findings: readonly DetailedFinding[]): Map<DetailedFinding, string> {
  const groups = groupBy(findings, ({ pathInRepository, fingerprint }) => `${pathInRepository}\n${fingerprint}`);
  return new Map(
    [...groups].flatMap(([key, same]) => same.map((finding, index) => [finding, digest(`${key}\n${index}`)] as const)),
  );
}
