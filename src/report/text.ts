import { groupBy } from '../base/collections.js';
import { plural, sentences } from '../base/words.js';
import type { DetailedFinding, Excerpt } from '../engine/finding.js';
import { defuseCommands, forTerminal } from './escape.js';
import type { Report } from './report.js';
import { countsLine, leftOutLine } from './tally.js';
import { colorOf, pad, type Terminal, widthOf, wrap } from './terminal.js';

export interface TextOptions extends Terminal {
  /** Show every finding in full, however many there are. */
  verbose: boolean;
}

// Past these, findings that do not block are counted by rule, so that the errors stay in view.
const MOST_IN_FULL = { error: Number.POSITIVE_INFINITY, warning: 12, info: 6 };
const EXCERPT_WIDTH = 110;
const INDENT = '    ';

function fitExcerpt(excerpt: Excerpt, width: number): Excerpt {
  const [before = '', marked = '', after = ''] = [excerpt.before, excerpt.marked, excerpt.after].map(forTerminal);
  const head = (text: string, most: number): string =>
    [...text].length > most ? `${[...text].slice(0, Math.max(0, most - 1)).join('')}…` : text;
  const room = Math.max(Math.floor(width / 3), width - marked.length - Math.min(after.length, 20));
  const lead = [...before].length > room ? `…${[...before].slice(1 - room).join('')}` : before;
  const middle = head(marked, width - lead.length);
  return {
    before: lead,
    marked: middle,
    after: middle === marked ? head(after, width - lead.length - middle.length) : '',
  };
}

function formatFinding(finding: DetailedFinding, { colors, columns }: Terminal): string[] {
  const { severity, rule, message, help, fix, line, column, excerpt } = finding;
  const paint = colorOf(colors, severity);
  const width = columns && Math.max(40, columns - INDENT.length);
  const lines = [`  ${colors.dim(`${line}:${column}`)}  ${colors.bold(paint(severity))}  ${colors.dim(rule)}`];
  lines.push(...wrap(forTerminal(message), width).map((text) => INDENT + text));
  if (excerpt) {
    const gutter = String(line);
    const { before, marked, after } = fitExcerpt(excerpt, (width ?? EXCERPT_WIDTH) - gutter.length - 3);
    const underline = ' '.repeat(widthOf(before)) + paint('^'.repeat(Math.max(1, widthOf(marked))));
    lines.push(
      `${INDENT}${colors.dim(`${gutter} |`)} ${before}${marked}${after}`,
      `${INDENT}${colors.dim(`${' '.repeat(gutter.length)} |`)} ${underline}`,
    );
  }
  const remedy = sentences(help && forTerminal(help), fix && `(${fix.safe ? '--fix' : '--fix-unsafe'})`);
  return [...lines, ...(remedy ? wrap(remedy, width).map((text) => INDENT + colors.green(text)) : []), ''];
}

/** Shows the rarest rules in full for as long as they fit, and folds the others. */
function chooseFolded(findings: DetailedFinding[]): DetailedFinding[][] {
  return [...groupBy(findings, ({ severity }) => severity)].flatMap(([severity, ofLevel]) => {
    let room = severity === 'info' && ofLevel.length > MOST_IN_FULL.info ? 0 : MOST_IN_FULL[severity];
    const byRule = [...groupBy(ofLevel, ({ rule }) => rule).values()].sort((left, right) => left.length - right.length);
    return byRule.filter(({ length }) => {
      room -= length;
      return room < 0;
    });
  });
}

function formatFolded(groups: DetailedFinding[][], { colors }: Terminal): string[] {
  if (groups.length === 0) return [];
  const firsts = groups.map((group) => {
    // A spread would also work out the fingerprint, which costs a hash.
    const { severity, rule, file, line } = group[0] as DetailedFinding;
    return { severity, rule, file, line, total: group.length };
  });
  const width = Math.max(...firsts.map(({ rule }) => rule.length));
  const rows = firsts
    .sort(
      (left, right) => Number(left.severity === 'info') - Number(right.severity === 'info') || right.total - left.total,
    )
    .map(
      ({ severity, rule, total, file, line }) =>
        `  ${String(total).padStart(5)}  ${colorOf(colors, severity)(pad(severity, 7))}  ${pad(rule, width)}  ${colors.dim(`${forTerminal(file)}:${line}${total > 1 ? ', …' : ''}`)}`,
    );
  return [colors.bold('Counted by rule (--verbose shows each):'), ...rows, ''];
}

export function formatText(report: Report, options: TextOptions): string {
  const { colors } = options;
  const folded = options.verbose ? [] : chooseFolded(report.findings);
  const hidden = new Set(folded.flat());
  const files = [
    ...groupBy(
      report.findings.filter((finding) => !hidden.has(finding)),
      ({ file }) => file,
    ),
  ];
  const fixable = report.findings.filter(({ fix }) => fix?.safe).length;
  const verdict = report.exitCode === 0 ? colors.green : colors.red;
  const lines = [
    ...files.flatMap(([file, findings]) => [
      colors.bold(forTerminal(file)),
      ...findings.flatMap((finding) => formatFinding(finding, options)),
    ]),
    ...formatFolded(folded, options),
    ...report.loosened.map((line) => colors.yellow(`The change loosens the gate: ${forTerminal(line)}`)),
    ...report.notes.map(forTerminal),
    sentences(
      colors.bold(verdict(countsLine(report.summary))),
      fixable > 0 && `--fix repairs ${plural(fixable, 'finding')}.`,
      leftOutLine(report.summary),
    ),
  ];
  // Two pieces of an excerpt can join into a command that neither held.
  return defuseCommands(`${lines.join('\n')}\n`);
}
