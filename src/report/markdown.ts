import { isAtLeast } from '../base/severity.js';
import { sentences } from '../base/words.js';
import type { DetailedFinding } from '../engine/finding.js';
import { forMarkdown } from './escape.js';
import { countByLevel, findingsSection, foldedByRule, type LinkTo } from './markdown-findings.js';
import { bytesOf, fitSection, type Section } from './markdown-layout.js';
import { changesSection, hostsSection, leftoverLines, loosenedSection } from './markdown-sections.js';
import type { Report } from './report.js';
import { byImportance, countsLine, leftOutLine } from './tally.js';

export interface MarkdownOptions {
  mostBytes?: number;
  /** How many rows to show in each folded section. */
  mostOld?: number;
  linkTo?: LinkTo;
}

/** Whose the findings are, when some were there before the change. */
function ownLine({ exitCode }: Report, own: DetailedFinding[], old: DetailedFinding[]): string | undefined {
  if (old.length === 0) return undefined;
  const [worstOwn, worstOld] = [own[0]?.severity, old[0]?.severity ?? 'info'];
  const failsOnOld = exitCode === 1 && !(worstOwn && isAtLeast(worstOwn, worstOld));
  return sentences(
    `**This change adds ${own.length > 0 ? countByLevel(own) : 'no findings'}.** The rest were there before.`,
    failsOnOld && 'To judge a change by its own findings, set `only-new` or commit a baseline.',
  );
}

/** Holds everything up to the size limit, the change's own findings first, and says what was cut. */
export function formatMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { mostBytes = Number.MAX_SAFE_INTEGER, mostOld, linkTo } = options;
  const ranked = byImportance(report);
  const own = ranked.filter((finding) => !report.old?.has(finding));
  const old = ranked.filter((finding) => report.old?.has(finding));
  const parts: string[] = [];
  let room = mostBytes;
  const add = (text: string | undefined): void => {
    if (!text || bytesOf(text) > room) return;
    parts.push(text);
    room -= bytesOf(text);
  };
  const take = (section: Section, share: number): void =>
    add(fitSection(section, room * share, section.isFolded ? mostOld : undefined));

  add(`## skillgate ${['passed', 'failed', 'could not finish'][report.exitCode]}`);
  add(sentences(countsLine(report.summary), leftOutLine(report.summary)));
  add(ownLine(report, own, old));
  for (const note of [...report.crashes, ...report.notes].slice(0, 10)) add(`> ${forMarkdown(note.slice(0, 500))}`);
  for (const line of leftoverLines(report.changes).slice(0, 10)) add(line);
  take(loosenedSection(report.loosened), 0.1);
  const hasBase = report.old !== undefined;
  take(findingsSection(hasBase ? 'Findings in this change' : 'Findings', own, linkTo), hasBase ? 0.7 : 0.95);
  take(changesSection(report.changes), 0.5);
  if (old.length > 0) add('### Findings that were there before');
  // Each rule gets an equal share of what is left, and so do the hosts.
  foldedByRule(old, linkTo).forEach((section, index, { length }) => {
    take(section, 1 / (length - index + 1));
  });
  take({ ...hostsSection(report.troubledSkills()), isFolded: old.length > 0 }, 1);
  return `${parts.join('\n\n')}\n`;
}
