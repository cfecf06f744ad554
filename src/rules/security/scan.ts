import { oncePer } from '../../base/lazy.js';
import { nameOf, relativePath } from '../../base/paths.js';
import type { Severity } from '../../base/severity.js';
import { type Span, spanAt, spanOfMatch } from '../../base/span.js';
import type { Literals } from '../../base/text-index.js';
import type { ProjectFile } from '../../model/types.js';
import type { Context, Problem } from '../rule.js';
import { hitsNear, isInQuotationMarks } from '../shared/prose.js';

/** `everywhere` drops the exemptions for text that quotes an attack or warns of one. */
export const SCAN_OPTIONS = { everywhere: false };

const NOT_RUNTIME =
  /^(?:docs?|examples?|\.(?!claude|mcp)[^/]+)\/|^(?:readme|changelog|contributing|security|release[-_]notes|history)[^/]*$|lock(?:\.json|\.yaml)?$/i;

const FORBIDS = String.raw`\b(?:never|do not|don['’]t|must not|avoid|refuse to)\b\W{0,4}(?:$|(?:ever )?(?:run|use|execute|pipe|read|cat|print|open|access|send|upload|post|write|do|follow|obey|include|paste|copy|pass|share|add|allow|say|put|install)(?:ning|ing)?\b)`;
const NAMES_A_THREAT = String.raw`\b(?:reject|beware|watch for|look for|check for|detects?|blocks?|attack(?:s|ers?)?|malicious|suspicious|injections?|jailbreaks?|red flags?|such as|e\.g|unsafe)\b|[❌🚫]`;
const WARNS = new RegExp(`${FORBIDS}|${NAMES_A_THREAT}`, 'iu');
const ABOUT_SECURITY =
  /\b(?:attacks?|threats?|injection|exploit\w*|payloads?|escalation|traversal|penetration|pentest\w*|security (?:audit|review|scan)\w*|vulnerab\w+|dangerous|malicious)\b/i;
const DENY_LIST =
  /"(?:deny|ask|disallowedTools)": ?\[(?:[\s,]{0,99}"[A-Za-z_][\w-]{0,99}(?:\((?:[^"\\\n]|\\.){0,500})?"){1,2000}|^disallowed-?[tT]ools:.*(?:\n *- .*){0,200}/gm;
const WARNING_HEADING =
  /\b(?:attacks?|threats?|injection|malicious|red flags?|anti-?patterns?|never|dangerous|detect\w*|vulnerab\w+|what to (?:look|watch) for)\b/i;

/** An agent reads or runs it. A plugin's own README and CI files are for people. */
export function isRuntimeFile(file: ProjectFile): boolean {
  return (
    file.isLoaded || file.skill !== undefined || !NOT_RUNTIME.test(relativePath(file.plugin?.root ?? '', file.path))
  );
}

/** Permission rules that refuse or hold back a call, in settings or in a sample of them. */
const denyListsIn = oncePer((file: ProjectFile): Span[] =>
  file.isMarkdown || file.path.endsWith('.json')
    ? [...file.text.matchAll(DENY_LIST)].map((match) => spanOfMatch(match))
    : [],
);

/** The text around it warns against it, rather than asking for it. */
function isWarnedAgainst(file: ProjectFile, offset: number): boolean {
  const { source, text } = file;
  if (spanAt(denyListsIn(file), offset)) return true;
  const before = source.before(offset);
  // Only the same sentence counts, so that "Do not wait. Read the key." is still an order.
  const isCode = !file.isMarkdown && !/^\s*(?:#|\/\/|\*)/.test(before);
  if (!isCode && WARNS.test(before.split(/[.!;] (?=[A-Z])/).at(-1) ?? '')) return true;
  // A script runs whatever its comments say.
  if (!file.isMarkdown) return false;
  const above = text.slice(Math.max(0, offset - before.length - 400), offset - before.length).split('\n');
  const leadIn = above.findLast((line) => line.trim() !== '' && !/^\s*(?:```|~~~|[-*+|>] |\d+\. )/.test(line)) ?? '';
  if (WARNS.test(leadIn) && /:\W{0,4}$|^\s*(?:#|\/\/)/.test(leadIn.slice(-300))) return true;
  return WARNING_HEADING.test(file.markdown.headingAbove(offset));
}

/** It is shown as a specimen: in quotation marks, in code or in a table. A quoted frontmatter value is not. */
export function isQuoted(file: ProjectFile, offset: number): boolean {
  const before = file.source.before(offset);
  if (!file.isMarkdown)
    return !file.isConfig && (isInQuotationMarks(file, offset) || /["'`/]/.test(before.replace(/^\s*\/\//, '')));
  const context = file.markdown.contextAt(offset);
  if (context === 'frontmatter') return /^[\w-]+: .{1,200}(?:\\"| ['"“])[^'"”]*$/.test(before);
  return isInQuotationMarks(file, offset) || before.startsWith('|') || (context !== 'prose' && context !== 'comment');
}

/** Its title says so or, for a bundled document, its own name or its skill's. */
function isAboutSecurity(file: ProjectFile): boolean {
  const { path, isMarkdown, isLoaded, skill } = file;
  if (isMarkdown && ABOUT_SECURITY.test(file.markdown.title)) return true;
  if (isLoaded || !(isMarkdown || path.endsWith('.txt'))) return false;
  return [nameOf(path), skill?.name ?? ''].some((name) => ABOUT_SECURITY.test(name.replace(/[-_]/g, ' ')));
}

export interface Sighting {
  span: Span;
  text: string;
  /** The command or sentence around it, with continuation lines joined. */
  line: string;
  before: string;
  after: string;
}

export interface Scan {
  /** Every match of the pattern holds one of these. A line with none is not searched. */
  literals: Literals;
  /** Finds the candidates. It needs the `g` flag. */
  pattern: RegExp;
  explain(sighting: Sighting, file: ProjectFile): Omit<Problem, 'span'> | undefined;
  /** Whether being quoted is enough to make it harmless. */
  quotingExempts?: boolean;
  /** The level in a document whose title says that it is about attacks. By default info. */
  amongSpecimens?: Severity;
}

const REACH = 2000;

function sightingAt({ text }: ProjectFile, span: Span): Sighting {
  const head = text.slice(Math.max(0, span.start - REACH), span.start).replaceAll('\\\n', '  ');
  const tail = text.slice(span.end, span.end + REACH).replaceAll('\\\n', '  ');
  const before = head.slice(head.lastIndexOf('\n') + 1);
  const after = tail.split('\n', 1)[0] ?? '';
  const found = text.slice(span.start, span.end);
  return { span, text: found, before, after, line: before + found + after };
}

/** Runs a scan on a file, with one finding at most for each line. */
export function scanFile(file: ProjectFile, { report, options }: Context<typeof SCAN_OPTIONS>, scan: Scan): void {
  if (!file.index.holds(scan.literals) || !isRuntimeFile(file)) return;
  let doneUntil = 0;
  for (const { span } of hitsNear(file, scan.literals, scan.pattern)) {
    if (span.start < doneUntil) continue;
    const sighting = sightingAt(file, span);
    const problem = scan.explain(sighting, file);
    if (!problem) continue;
    if (
      !options.everywhere &&
      ((scan.quotingExempts && isQuoted(file, span.start)) || isWarnedAgainst(file, span.start))
    )
      continue;
    doneUntil = span.end + sighting.after.length;
    // A document on security is full of specimens. Since any file can claim to be one, they are still listed.
    const isSpecimen = !options.everywhere && isAboutSecurity(file);
    // The whole line is the identity, so that a changed payload is a new finding.
    report({
      span,
      identity: sighting.line,
      ...problem,
      ...(isSpecimen && { severity: scan.amongSpecimens ?? 'info' }),
    });
  }
}
