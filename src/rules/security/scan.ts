import { lastIndexWhere } from '../../base/collections.js';
import type { Span } from '../../base/span.js';
import type { Literals } from '../../base/text-index.js';
import { decodingsOf } from '../../model/decoded.js';
import { hasStance, isInRunningSpan, type Stance } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';
import type { Source } from '../../parse/source.js';
import type { Certainty, Context, Problem } from '../rule.js';
import { hitsNear } from '../shared/prose.js';

/** `everywhere` drops the exemptions for text that quotes an attack or warns of one. */
export const SCAN_OPTIONS = { everywhere: false };

export interface Sighting {
  span: Span;
  text: string;
  /** The command or sentence around it, with continuation lines joined. */
  line: string;
  before: string;
  after: string;
  /** The text that it was found in, with this many characters on each side. That is the decoded text, if it was found there. */
  around(before: number, after: number): string;
}

export interface Scan {
  /** Every match of the pattern holds one of these. A line with none is not searched. */
  literals: Literals;
  /** Finds the candidates. It needs the `g` flag. */
  pattern: RegExp;
  explain(sighting: Sighting, file: ProjectFile): Omit<Problem, 'span'> | undefined;
  /** The stances that make it harmless. By default a warning against it, a pattern that looks for it, or a comment in code. */
  excusedBy?: readonly Stance[];
}

const HARMLESS: readonly Stance[] = ['warning', 'pattern', 'comment'];
const REACH = 2000;

function sightingAt({ text }: Source, span: Span): Sighting {
  const head = text.slice(Math.max(0, span.start - REACH), span.start).replaceAll('\\\n', '  ');
  const tail = text.slice(span.end, span.end + REACH).replaceAll('\\\n', '  ');
  const before = head.slice(head.lastIndexOf('\n') + 1);
  const after = tail.split('\n', 1)[0] ?? '';
  const found = text.slice(span.start, span.end);
  const around = (left: number, right: number): string => text.slice(Math.max(0, span.start - left), span.end + right);
  return { span, text: found, before, after, line: before + found + after, around };
}

function problemAt(
  file: ProjectFile,
  { span, line }: Sighting,
  problem: ReturnType<Scan['explain']>,
  scan: Scan,
  everywhere: boolean,
): Problem | undefined {
  // The model reads a comment in Markdown like any other text.
  const excusedBy = (scan.excusedBy ?? HARMLESS).filter((stance) => stance !== 'comment' || !file.isMarkdown);
  if (!problem || (!everywhere && hasStance(file, span.start, excusedBy))) return undefined;
  // A document on security is full of specimens. Since any file can claim to be one, they are still listed.
  const isTeaching = !everywhere && hasStance(file, span.start, ['teaching']);
  // The whole line is the identity, so that a changed payload is a new finding.
  return { span, identity: line, ...problem, ...(isTeaching && { certainty: 'possible' }) };
}

/** Runs a scan on a file as it is written and as a host decodes it, with one finding at most for each line. */
export function scanFile(file: ProjectFile, { report, options }: Context<typeof SCAN_OPTIONS>, scan: Scan): void {
  const seen: number[] = [];
  let doneUntil = 0;
  for (const { span } of hitsNear(file, scan.literals, scan.pattern)) {
    if (span.start < doneUntil) continue;
    const sighting = sightingAt(file.source, span);
    const explained = scan.explain(sighting, file);
    if (!explained) continue;
    seen.push(span.start);
    const problem = problemAt(file, sighting, explained, scan, options.everywhere);
    if (problem) doneUntil = span.end + sighting.after.length;
    report(problem);
  }
  for (const { source, spanInFile } of decodingsOf(file)) {
    for (const hit of hitsNear(source, scan.literals, scan.pattern)) {
      const span = spanInFile(hit.span.start);
      const isSeen = (seen[lastIndexWhere(seen, (start) => start < span.end)] ?? -1) >= span.start;
      const sighting = { ...sightingAt(source, hit.span), span };
      const isQuoted = scan.excusedBy?.includes('quotation') && /["“'][^"”']*$/.test(sighting.before);
      if (!isSeen && !isQuoted)
        report(problemAt(file, sighting, scan.explain(sighting, file), scan, options.everywhere));
    }
  }
}

/** Code that runs is what it is. In a document, the same text may be a sample that nothing marks as one. */
export function certaintyOfCode(file: ProjectFile, { start }: Span): Certainty {
  return !file.isMarkdown || isInRunningSpan(file, start) ? 'certain' : 'likely';
}
