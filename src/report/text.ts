import { groupBy } from '../base/collections.js';
import { formatNumber, plural, sentences } from '../base/words.js';
import type { DetailedFinding, Excerpt } from '../engine/finding.js';
import { defuseCommands, forTerminal } from './escape.js';
import { chooseShown, groupByRule, type RuleGroup, SCREENFUL } from './fold.js';
import type { Report } from './report.js';
import { countsLine, leftOutLine } from './tally.js';
import { colorOf, pad, type Terminal, widthOf, wrap } from './terminal.js';

export interface TextOptions extends Terminal {
  /** Show every finding in full, however many there are. */
  verbose: boolean;
}

// More than anyone mends before the next merge.
const MANY_ERRORS = 20;
const EXCERPT_WIDTH = 110;
const NEXT = 'Next: ';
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

const countFixable = (findings: DetailedFinding[]): number => findings.filter(({ fix }) => fix?.safe).length;

function formatTally(groups: RuleGroup[], { colors }: Terminal): string[] {
  const rows = groups.map(({ severity, rule, findings }) => {
    const level = colorOf(colors, severity)(pad(severity, 'warning'.length));
    const fixable = countFixable(findings);
    const remark = fixable > 0 ? colors.dim(`  (--fix repairs ${formatNumber(fixable)})`) : '';
    return `${formatNumber(findings.length).padStart(6)}  ${level}  ${rule}${remark}`;
  });
  return [colors.bold('By rule:'), ...rows, ''];
}

function nextStep({ findings, summary }: Report, groups: RuleGroup[], shown: ReadonlySet<DetailedFinding>): string[] {
  const [first] = groups;
  if (!first) return [];
  const fixable = countFixable(findings);
  const folded = groups.find((group) => group.findings.some((finding) => !shown.has(finding)));
  const oneRule =
    folded && groups.some(({ rule }) => rule !== folded.rule) && `Add --select ${folded.rule} for one rule.`;
  return [
    fixable > 0 && `--fix repairs ${plural(fixable, 'finding')}.`,
    folded && sentences(`--verbose shows ${plural(findings.length - shown.size, 'more finding')}.`, oneRule),
    summary.errors > MANY_ERRORS && '"skillgate baseline" records these findings, so that only new ones fail.',
    !folded && fixable === 0 && `"skillgate explain ${first.rule}" says more.`,
  ].filter((step) => typeof step === 'string');
}

export function formatText(report: Report, options: TextOptions): string {
  const { colors, columns, verbose } = options;
  const { findings, summary } = report;
  const shown = verbose ? new Set(findings) : chooseShown(report);
  const groups = groupByRule(findings);
  const files = groupBy(
    findings.filter((finding) => shown.has(finding)),
    ({ file }) => file,
  );
  const verdict = report.exitCode === 0 ? colors.green : colors.red;
  const prose = (text: string): string[] => (text ? wrap(forTerminal(text), columns) : []);
  const lines = [
    ...[...files].flatMap(([file, own]) => [
      colors.bold(forTerminal(file)),
      ...own.flatMap((finding) => formatFinding(finding, options)),
    ]),
    ...(findings.length > Math.min(shown.size, SCREENFUL) ? formatTally(groups, options) : []),
    ...report.loosened.flatMap((line) => prose(`The change loosens the gate: ${line}`).map(colors.yellow)),
    ...report.notes.flatMap(prose),
    ...prose(leftOutLine(summary)),
    colors.bold(verdict(countsLine(summary))),
    ...nextStep(report, groups, shown)
      .flatMap((step) => wrap(step, columns && columns - NEXT.length))
      .map((text, index) => pad(index === 0 ? NEXT : '', NEXT.length) + text),
  ];
  // Two pieces of an excerpt can join into a command that neither held.
  return defuseCommands(`${lines.join('\n')}\n`);
}
