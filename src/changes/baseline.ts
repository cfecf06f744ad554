import { compareText } from '../base/collections.js';
import { UsageError } from '../base/errors.js';
import { nameOf } from '../base/paths.js';
import type { Span } from '../base/span.js';
import { sentences } from '../base/words.js';
import { type Located, readOwnFile } from '../config/load.js';
import type { GradedProblem } from '../engine/problem.js';
import { parseJson } from '../parse/json.js';
import { Redactor } from '../parse/secrets/redact.js';
import { Source } from '../parse/source.js';
import { findMismatches } from '../schema/explain.js';
import { isMissing } from '../tree/resolve.js';
import type { Tree } from '../tree/tree.js';
import validateBaseline from './baseline.schema.yml';
import { type Pairing, pairUp, type RecordedFinding } from './recorded.js';
import { fitsSketch } from './sketch.js';

export const BASELINE_NAME = '.skillgate-baseline.json';

export interface BaselineEntry extends RecordedFinding {
  /** For the reviewer only. It plays no part in matching. */
  message?: string;
}

export interface Baseline extends Located {
  entries: BaselineEntry[];
  spanOf(entry: RecordedFinding): Span;
}

export function readBaseline(located: Located): Baseline {
  const source = new Source(located.path, readOwnFile(located, Number.POSITIVE_INFINITY));
  const { data, fault, limit } = parseJson(source.text);
  const [mismatch] = data ? findMismatches(validateBaseline, data) : [];
  if (!data || mismatch) {
    const { line } = source.rangeOf(mismatch?.span ?? fault?.span ?? { start: 0, end: 0 });
    const cause = mismatch
      ? sentences(mismatch.message, mismatch.help)
      : `It is not valid JSON: ${fault?.cause ?? limit}.`;
    throw new UsageError(
      `${located.path}:${line}: This is not a baseline that can be read. ${new Redactor().redact(cause)}`,
    );
  }
  const entries = data.get('findings') as BaselineEntry[];
  const indexes = new Map<RecordedFinding, number>(entries.map((entry, index) => [entry, index]));
  return { ...located, entries, spanOf: (entry) => data.spanOf('findings', indexes.get(entry) ?? 0, 'rule') };
}

/** Sorted, with one finding a line, so that a change to it is easy to review and to merge. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const lines = entries.map(
    ({ file, rule, severity, fingerprint, sketch, message }) =>
      `    ${JSON.stringify({ file, rule, severity, fingerprint, sketch, message })}`,
  );
  const findings = lines.length > 0 ? `[\n${lines.sort(compareText).join(',\n')}\n  ]` : '[]';
  return `{\n  "version": 1,\n  "findings": ${findings}\n}\n`;
}

/** Every skill is a SKILL.md, and many can have the same flaw, so it takes more than that to count as a move. */
function isSameFile({ file, span, identity = '' }: GradedProblem, entry: RecordedFinding): boolean {
  const holder = file.skill?.folder || file.plugin?.root;
  const keptItsName = holder && `/${entry.file}`.endsWith(`/${nameOf(holder)}${file.path.slice(holder.length)}`);
  if (keptItsName) return true;
  if (entry.sketch !== undefined) return fitsSketch(file, entry.sketch);
  // Without a sketch, only a fingerprint that was made from the file's own text tells anything about the file.
  const marked = span ? file.source.slice(span) : '';
  return marked !== '' && marked.includes(identity);
}

/** An entry whose file is gone follows that file to its new place, unless the new path has entries of its own. */
export function applyBaseline(problems: readonly GradedProblem[], { entries }: Baseline, tree: Tree): Pairing {
  const exact = pairUp(problems, entries, [({ file }) => file]);
  const listed = new Set(entries.map(({ file }) => file));
  const orphans = exact.unmatched.filter(({ file }) => isMissing(tree, file));
  const moved = pairUp(
    exact.fresh.filter(({ file }) => !listed.has(file.path)),
    orphans,
    [({ file }) => nameOf(file)],
    isSameFile,
  );
  const [stillFresh, stillOrphans, wereOrphans] = [new Set(moved.fresh), new Set(moved.unmatched), new Set(orphans)];
  return {
    fresh: exact.fresh.filter((problem) => listed.has(problem.file.path) || stillFresh.has(problem)),
    unmatched: exact.unmatched.filter((entry) => !wereOrphans.has(entry) || stillOrphans.has(entry)),
  };
}
