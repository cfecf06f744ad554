import { groupBy } from '../base/collections.js';
import { isAtLeast, SEVERITIES, type Severity } from '../base/severity.js';
import { fingerprintOf, type Issue, lineOf } from '../engine/issue.js';

/** A finding that was there before: in the base of a change, or in a baseline. */
export interface KnownFinding {
  file: string;
  rule: string;
  severity: Severity;
  fingerprint: string;
  /** The text of its line, which tells equal findings apart. A baseline does not store it. */
  line?: string;
}

export function toKnown(issue: Issue): KnownFinding {
  return {
    file: issue.file.path,
    rule: issue.rule.id,
    severity: issue.severity,
    fingerprint: fingerprintOf(issue),
    line: lineOf(issue),
  };
}

export interface Pairing {
  fresh: Issue[];
  unmatched: KnownFinding[];
}

type KeyOf = (finding: KnownFinding) => string;

const SAME_FILE: KeyOf[] = [({ file, line }) => `${file}\n${line}`, ({ file }) => file];

/**
 * Pairs each known finding with one issue at most, so that a second copy is new. So is one that became more severe.
 * Each key says where a pair may be, and they are tried in turn.
 */
export function pairUp(issues: readonly Issue[], known: readonly KnownFinding[], keys: KeyOf[] = SAME_FILE): Pairing {
  // The most severe choose first, or a warning could use up the entry that an error with its fingerprint needs.
  let fresh = SEVERITIES.flatMap((level) => issues.filter(({ severity }) => severity === level));
  const unmatched = new Set(known);
  for (const keyOf of keys) {
    const waiting = groupBy(unmatched, (finding) => `${finding.fingerprint}\n${keyOf(finding)}`);
    fresh = fresh.filter((issue) => {
      const own = toKnown(issue);
      const candidates: KnownFinding[] = waiting.get(`${own.fingerprint}\n${keyOf(own)}`) ?? [];
      const index = candidates.findIndex(({ severity }) => isAtLeast(severity, issue.severity));
      return index < 0 || !unmatched.delete(candidates.splice(index, 1)[0] as KnownFinding);
    });
  }
  const unpaired = new Set(fresh);
  return { fresh: issues.filter((issue) => unpaired.has(issue)), unmatched: [...unmatched] };
}
