import { groupBy } from '../base/collections.js';
import { isAtLeast, SEVERITIES, type Severity } from '../base/severity.js';
import { fingerprintOf, type GradedProblem, lineOf } from '../engine/problem.js';
import { sketchOf } from './sketch.js';

/** A finding that was there before: in the base of a change, or in a baseline. */
export interface RecordedFinding {
  file: string;
  rule: string;
  severity: Severity;
  fingerprint: string;
  /** The text of its line, which tells equal findings apart. A baseline does not store it. */
  line?: string;
  /** What a baseline remembers of the file's content. Older baselines have none. */
  sketch?: string;
}

export function traceOf(problem: GradedProblem): RecordedFinding {
  return {
    file: problem.file.path,
    rule: problem.rule.id,
    severity: problem.severity,
    fingerprint: fingerprintOf(problem),
    line: lineOf(problem),
  };
}

/** A problem as a baseline stores it. */
export function toRecorded(problem: GradedProblem): RecordedFinding {
  return { ...traceOf(problem), sketch: sketchOf(problem.file) || undefined };
}

export interface Pairing {
  fresh: GradedProblem[];
  unmatched: RecordedFinding[];
}

type KeyOf = (finding: RecordedFinding) => string;

const SAME_FILE: KeyOf[] = [({ file, line }) => `${file}\n${line}`, ({ file }) => file];

/**
 * Pairs each known finding with one problem at most, so that a second copy is new. So is one that became more severe.
 * Each key says where a pair may be, and they are tried in turn.
 */
export function pairUp(
  problems: readonly GradedProblem[],
  known: readonly RecordedFinding[],
  keys: KeyOf[] = SAME_FILE,
  mayPair: (problem: GradedProblem, finding: RecordedFinding) => boolean = () => true,
): Pairing {
  // The most severe choose first, or a warning could use up the entry that an error with its fingerprint needs.
  let fresh = SEVERITIES.flatMap((level) => problems.filter(({ severity }) => severity === level));
  const unmatched = new Set(known);
  for (const keyOf of keys) {
    const waiting = groupBy(unmatched, (finding) => `${finding.fingerprint}\n${keyOf(finding)}`);
    fresh = fresh.filter((problem) => {
      const own = traceOf(problem);
      const candidates: RecordedFinding[] = waiting.get(`${own.fingerprint}\n${keyOf(own)}`) ?? [];
      const index = candidates.findIndex(
        (each) => isAtLeast(each.severity, problem.severity) && mayPair(problem, each),
      );
      return index < 0 || !unmatched.delete(candidates.splice(index, 1)[0] as RecordedFinding);
    });
  }
  const unpaired = new Set(fresh);
  return { fresh: problems.filter((problem) => unpaired.has(problem)), unmatched: [...unmatched] };
}
