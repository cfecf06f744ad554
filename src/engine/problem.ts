import { crypto } from '../base/crypto.js';
import { oncePer } from '../base/lazy.js';
import type { Severity } from '../base/severity.js';
import type { ProjectFile } from '../model/types.js';
import type { Problem, Rule } from '../rules/rule.js';

/** A problem with its rule, file and level settled. It becomes a finding once it is filtered, merged and redacted. */
export interface GradedProblem extends Problem {
  rule: Rule;
  file: ProjectFile;
  severity: Severity;
  /** The rule reported it more than once. Users see it once, and the rule's tests fail. */
  isRepeated?: boolean;
  /** The old name or path, when the problem stands in for a finding of `references.leftover` at the same place. */
  leftoverOf?: string;
}

export function digest(text: string): string {
  return crypto().createHash('sha256').update(text).digest('hex').slice(0, 16);
}

/**
 * What stays the same when a finding moves or its file is renamed. Baselines store it, so it must never come to depend
 * on a message, a position or a path.
 */
export const fingerprintOf = oncePer(({ rule, file, span, identity }: GradedProblem): string => {
  const text = identity ?? (span ? file.source.slice(span) : '');
  return digest(`${rule.id}\n${text.replace(/[ \t\n]+/g, ' ').trim()}`);
});

/** The opening of the line that a problem starts on. */
export function lineOf({ file: { source }, span }: GradedProblem): string {
  return span ? source.before(span.start, 500) + source.after(span.start, 500) : '';
}
