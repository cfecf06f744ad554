import { sentences } from '../base/words.js';
import type { DetailedFinding } from '../engine/finding.js';
import { forTerminal } from './escape.js';
import type { Report } from './report.js';
import { byImportance, countsLine } from './tally.js';

const ANNOTATION_LEVELS = { error: 'error', warning: 'warning', info: 'notice' } as const;

export interface Annotation {
  file: string;
  title: string;
  message: string;
  startLine: number;
  endLine: number;
  /** GitHub takes columns only within one line. */
  startColumn?: number;
  endColumn?: number;
}

export function annotationOf({
  pathInRepository,
  rule,
  message,
  help,
  line,
  endLine,
  column,
  endColumn,
}: DetailedFinding): Annotation {
  const columns = line === endLine && endColumn > column ? { startColumn: column, endColumn } : {};
  return {
    file: pathInRepository,
    title: rule.slice(0, 255),
    message: forTerminal(sentences(message, help)).slice(0, 4000),
    startLine: line,
    endLine,
    ...columns,
  };
}

/** GitHub shows only the first annotations of each level, so the change's own findings lead. */
export function ownFirst(report: Report): DetailedFinding[] {
  const isOld = (finding: DetailedFinding): number => Number(report.old?.has(finding) ?? false);
  return byImportance(report).sort((left, right) => isOld(left) - isOld(right));
}

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

function formatCommand(finding: DetailedFinding): string {
  const { file, title, message, startLine: line, endLine, startColumn: col, endColumn } = annotationOf(finding);
  const properties = Object.entries({ file, line, endLine, col, endColumn, title }).filter(
    ([, value]) => value !== undefined,
  );
  const list = properties.map(([key, value]) => `${key}=${escapeProperty(String(value))}`).join(',');
  return `::${ANNOTATION_LEVELS[finding.severity]} ${list}::${escapeData(message)}`;
}

/** Workflow commands, for the CLI in a workflow step. */
export function formatGithub(report: Report): string {
  return `${[...ownFirst(report).map(formatCommand), countsLine(report.summary)].join('\n')}\n`;
}
