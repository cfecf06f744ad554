import { compareText, groupBy } from '../base/collections.js';
import type { Severity } from '../base/severity.js';
import { formatNumber } from '../base/words.js';
import type { HostId } from '../hosts/host.js';
import type { ProjectFile } from '../model/types.js';
import { LONGEST_PHRASE, type Redactor } from '../parse/secrets/redact.js';
import type { Range } from '../parse/source.js';
import type { Fix } from '../rules/rule.js';
import { fingerprintOf, type GradedProblem } from './problem.js';

export { redactorFor } from './conceal.js';

export interface FindingFix {
  title: string;
  safe: boolean;
  /** Absent for a fix of the whole file, such as its encoding or mode, and for one that would show a secret. */
  edits?: (Range & { text: string })[];
}

export interface Finding extends Range {
  rule: string;
  severity: Severity;
  message: string;
  /** From the working folder, with "/". */
  file: string;
  help?: string;
  hosts?: HostId[];
  fix?: FindingFix;
  url?: string;
  /** How many findings of this rule in this file it stands for, when that is more than one. */
  count?: number;
  /** The same for as long as the finding is, wherever it moves. */
  fingerprint: string;
}

/** The text around a finding on its first line, free of secrets. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

/** A finding with what the reporters need beyond the public fields. */
export interface DetailedFinding extends Finding {
  pathInRepository: string;
  excerpt?: Excerpt;
}

const EXCERPT_REACH = 160;
const LONGEST_SUGGESTED_LINE = 2000;

function excerptOf({ file: { source, path }, span, conceal }: GradedProblem, redactor: Redactor): Excerpt | undefined {
  if (!span || conceal !== undefined || (span.end === 0 && span.start === 0)) return undefined;
  // More is redacted than is ever shown, so that a secret at the edge is still recognised.
  const before = source.before(span.start, EXCERPT_REACH + LONGEST_PHRASE);
  const line = redactor.redact(before + source.after(span.start, EXCERPT_REACH + LONGEST_PHRASE), path);
  const end = before.length + Math.min(span.end - span.start, EXCERPT_REACH);
  return {
    before: line.slice(Math.max(0, before.length - EXCERPT_REACH), before.length),
    marked: line.slice(before.length, end),
    after: line.slice(end, before.length + EXCERPT_REACH),
  };
}

function fixOf({ source, path }: ProjectFile, { title, safe, edits, file }: Fix, redactor: Redactor): FindingFix {
  // A review suggestion shows the whole of each edited line.
  const showsSecret = edits?.some(({ start, end, text }) => {
    const line = source.before(start, LONGEST_SUGGESTED_LINE) + text + source.after(end, LONGEST_SUGGESTED_LINE);
    return redactor.redact(line, path) !== line;
  });
  const ranges =
    showsSecret || file !== undefined
      ? undefined
      : edits?.map((edit) => ({ ...source.rangeOf(edit), text: edit.text }));
  return { title: redactor.redact(title, path), safe, edits: ranges };
}

const byPosition = (left: GradedProblem, right: GradedProblem): number =>
  compareText(left.file.path, right.file.path) ||
  (left.span?.start ?? 0) - (right.span?.start ?? 0) ||
  compareText(left.rule.id, right.rule.id) ||
  compareText(left.message, right.message);

/** Merges advice into one finding for each rule and file, and removes every secret. */
export function toFindings(
  problems: readonly GradedProblem[],
  redactor: Redactor,
  display: (path: string) => Pick<DetailedFinding, 'file' | 'pathInRepository'>,
): DetailedFinding[] {
  const groups = groupBy(problems.toSorted(byPosition), (problem) =>
    problem.severity === 'info' || problem.rule.oncePerFile
      ? `${problem.rule.id} ${problem.severity} ${problem.file.path}`
      : problem,
  );
  return [...groups.values()].map(([problem, ...others]) => {
    const { rule, severity, message, help, hosts, fix, file, span = { start: 0, end: 0 } } = problem;
    const more = others.length > 0 ? ` (${formatNumber(others.length)} more in this file.)` : '';
    const { file: shown, pathInRepository } = display(file.path);
    return {
      rule: rule.id,
      severity,
      message: redactor.redact(message, file.path) + more,
      file: shown,
      ...file.source.rangeOf(span),
      help: help && redactor.redact(help, file.path),
      hosts,
      fix: fix && fixOf(file, fix, redactor),
      url: rule.docs.source,
      count: others.length > 0 ? others.length + 1 : undefined,
      // The text report shows none, and then the hash need not be loaded.
      get fingerprint(): string {
        return fingerprintOf(problem);
      },
      pathInRepository,
      excerpt: excerptOf(problem, redactor),
    };
  });
}

/** Only the public fields, and only those that apply. */
export function publicFinding({ pathInRepository: _path, excerpt: _excerpt, ...finding }: DetailedFinding): Finding {
  return JSON.parse(JSON.stringify(finding)) as Finding;
}
