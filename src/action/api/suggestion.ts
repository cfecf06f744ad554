import { groupBy } from '../../base/collections.js';
import { applyEdits } from '../../base/span.js';
import { sentences } from '../../base/words.js';
import { LEFTOVER_RULE } from '../../changes/leftovers.js';
import type { DetailedFinding, FindingFix } from '../../engine/finding.js';
import { digest } from '../../engine/problem.js';
import type { ProjectFile } from '../../model/types.js';
import { forMarkdown } from '../../report/escape.js';

export interface Suggestion {
  path: string;
  firstLine: number;
  lastLine: number;
  /** A comment in the body that tells whether it was posted before. */
  marker: string;
  body: string;
}

const LONGEST_BODY = 60_000;

/** Edits as whole lines to replace. There is none for lines that hold a secret. */
function suggestionOf(
  { message, rule, pathInRepository: path }: DetailedFinding,
  fixEdits: NonNullable<FindingFix['edits']>,
  { source, secrets }: ProjectFile,
): Suggestion | undefined {
  const firstLine = Math.min(...fixEdits.map(({ line }) => line));
  const lastLine = Math.max(...fixEdits.map(({ endLine }) => endLine));
  const lines = { start: source.spanOfLine(firstLine).start, end: source.spanOfLine(lastLine).end };
  if (secrets.some(({ start, end }) => start < lines.end && lines.start < end)) return undefined;
  const offsetOf = (line: number, column: number): number => source.spanOfLine(line).start + column - 1 - lines.start;
  const edits = fixEdits.map((edit) => ({
    start: offsetOf(edit.line, edit.column),
    end: offsetOf(edit.endLine, edit.endColumn),
    text: edit.text,
  }));
  const replacement = applyEdits(source.slice(lines), edits);
  const longestRun = (replacement.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  const marker = `<!-- skillgate:suggestion ${digest(`${path}\n${rule}\n${replacement}`)} -->`;
  const body = `${sentences(forMarkdown(message), `(\`${rule}\`)`)}\n\n${fence}suggestion\n${replacement}\n${fence}\n\n${marker}`;
  return body.length > LONGEST_BODY || replacement.includes('\r')
    ? undefined
    : { path, firstLine, lastLine, marker, body };
}

/**
 * A safe fix in a UTF-8 file is one suggestion. A rename is offered line by line: each mention can be accepted or
 * refused alone, and GitHub takes only those that are in the diff.
 */
export function suggestionsOf(finding: DetailedFinding, file: ProjectFile): Suggestion[] {
  const { edits = [], safe } = finding.fix ?? {};
  const isRename = finding.rule === LEFTOVER_RULE;
  if (!(safe || isRename) || file.source.encoding.kind !== 'utf-8') return [];
  const parts = groupBy(edits, ({ line }) => isRename && line);
  return [...parts.values()].flatMap((part) => suggestionOf(finding, part, file) ?? []);
}

/** Whether the lines are within one hunk. GitHub rejects the whole review for a single comment that is not. */
export function isInDiff({ firstLine, lastLine }: Suggestion, patch: string | undefined): boolean {
  const hunks = [...(patch ?? '').matchAll(/(?:^|\n)@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/g)];
  return hunks.some(([, start, count = '1']) => firstLine >= Number(start) && lastLine < Number(start) + Number(count));
}
