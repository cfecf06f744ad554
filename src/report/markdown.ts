import { plural, sentences } from '../base/words.js';
import { forMarkdown } from './escape.js';
import { changesSection, findingsSection, hostsSection, loosenedSection, type Section } from './markdown-sections.js';
import type { Report } from './report.js';
import { byImportance, countsLine, leftOutLine } from './tally.js';

// Enough for every section's heading and its sentence on what was cut.
const RESERVED_BYTES = 2000;

const bytesOf = (text: string): number => Buffer.byteLength(text) + 1;

function fitSection({ head, rows, noun }: Section, budget: number): { text: string; used: number } {
  let used = 0;
  let count = 0;
  while (count < rows.length && used + bytesOf(rows[count] as string) <= budget)
    used += bytesOf(rows[count++] as string);
  const cut =
    count < rows.length
      ? `\n\n${plural(rows.length - count, `more ${noun}`)} did not fit and ${rows.length - count === 1 ? 'was' : 'were'} cut.`
      : '';
  return { text: rows.length === 0 ? '' : [head, ...rows.slice(0, count)].join('\n') + cut, used };
}

/** Holds everything up to the size limit, the most important first, and says what was cut. */
export function formatMarkdown(report: Report, mostBytes = Number.POSITIVE_INFINITY): string {
  const verdict = ['passed', 'failed', 'could not finish'][report.exitCode];
  const opening = [
    `## skillgate ${verdict}`,
    sentences(countsLine(report.summary), leftOutLine(report.summary)),
    ...[...report.crashes, ...report.notes].slice(0, 10).map((note) => `> ${forMarkdown(note.slice(0, 500))}`),
  ].join('\n\n');
  let budget = mostBytes - bytesOf(opening) - RESERVED_BYTES;
  const take = (section: Section, share: number): string => {
    const { text, used } = fitSection(section, budget * share);
    budget -= used;
    return text;
  };
  const sections = [
    take(loosenedSection(report.loosened), 0.1),
    take(changesSection(report.changes), 0.25),
    take(findingsSection(byImportance(report)), 1),
    take(hostsSection(report.troubledSkills()), 1),
  ];
  return `${[opening, ...sections.filter(Boolean)].join('\n\n')}\n`;
}
