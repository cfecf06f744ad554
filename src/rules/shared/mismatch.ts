import type { Severity } from '../../base/severity.js';
import { sentences } from '../../base/words.js';
import type { Mismatch } from '../../schema/explain.js';
import type { Problem } from '../rule.js';

/** The finding for a schema mismatch, with what the host does about it. */
export function mismatchProblem(mismatch: Mismatch, consequence?: string, severity?: Severity): Problem {
  const { kind, path, span, message, suggestion, help } = mismatch;
  const key = path.findLast((step) => !/^\d+$/.test(String(step)));
  const remedy = { missing: `Add "${key}".`, unknown: 'Remove it.', invalid: 'Correct the value.' }[kind];
  // List indexes are left out, so that the finding stays the same when an item is added above it.
  const identity = `${kind} ${path.filter((step) => !/^\d+$/.test(String(step))).join('.')}`;
  return { span, message: sentences(message, consequence), help: suggestion ?? help ?? remedy, severity, identity };
}

/** Hosts tolerate unknown keys, so one is a warning only when it looks like a slip. */
export function unknownKeyProblem(mismatch: Mismatch, host = 'Claude Code'): Problem {
  return mismatchProblem(mismatch, `${host} ignores it.`, mismatch.suggestion ? 'warning' : 'info');
}
