import { nameOf } from '../base/paths.js';
import { isTestCode } from './discovery/fixtures.js';
import type { ProjectFile } from './types.js';

// The cues of the stance `past`: text in which an old name is meant, because it tells of what was.

const RECORD_FOLDER =
  /(?:^|\/)\.?(?:plans?|planning|specs|designs?|adrs?|decisions?|rfcs?|proposals?|archived?|_archived?|deprecated|history|logs?|changelogs?|changesets?|changes|releases?|release-notes|migrations?|audits?|reports?|retros?|postmortems?|blog|_posts|issues|tasks|backlog|sessions?|journal|results?)\//i;
const RECORD_NAME =
  /(?:^|[-_. ])(?:change-?log|history|release[-_]?notes|plan|summary|report|migrations?|upgrad(?:e|ing)|retro|todos?|log|adr)(?:[-_.]|$)|\.(?:jsonl|patch|diff|snap)$/i;
// In lower case, it is as often the page about a skill that audits something.
const AUDIT_RECORD = /AUDIT/;
const DATE = /(?<!\d)20\d\d[-_/]?(?:0[1-9]|1[0-2])(?:[-_/]?[0-3]\d)?(?!\d)/;
const TELLS_OF_CHANGE =
  /\b(?:renam(?:ed|ing)|former(?:ly)?|previous(?:ly| name)|deprecat\w+|retired|removed|deleted|obsolete|legacy|no longer|used to be|old (?:name|path|location)|supersed\w+|replaced (?:by|with)|replaces|(?:merged|folded|consolidated|absorbed) (?:into|from)|moved (?:to|from|into)|migrat(?:ed|ing|ion) from)\b/i;
const HEADING_OF_RECORD =
  /\b(?:change-?log|history|release notes|what['’]s new|breaking changes?|migrat\w+|upgrading)\b|^\W{0,3}v?\d+\.\d+\.\d+/i;
const TICKED_BOX = /^\s*[-*+] \[x\]/i;
const LINE_REACH = 400;
const LIST_REACH = 4000;

/** A plan, a log, a dated file or a test. Its name counts only where no host is led to it. */
function isKeptAsItWas({ path, reach, skill, plugin, isLoaded }: ProjectFile): boolean {
  if (isLoaded) return false;
  const owner = skill?.folder ?? plugin?.root ?? '';
  const inner = owner === '' ? path : path.slice(owner.length + 1);
  // A document in a folder "spec" is a specification, not a test.
  if (isTestCode(inner.replace(/^spec\/(?=.*\.md$)/, '')) || DATE.test(inner)) return true;
  return (
    reach !== 'bundled' &&
    (RECORD_FOLDER.test(inner) || [RECORD_NAME, AUDIT_RECORD].some((name) => name.test(nameOf(path))))
  );
}

/** The line, and those beside it unless they are other rows of its list or table. */
function passageAt({ source }: ProjectFile, offset: number): string {
  const line = source.lineAt(offset);
  const textOf = (number: number): string => source.after(source.spanOfLine(number).start, LINE_REACH);
  const own = source.before(offset, LINE_REACH) + source.after(offset, LINE_REACH);
  const isRow = (text: string): boolean => /^\s*(?:[-*+] |\||\d+\. )/.test(text);
  const beside = [line - 1, line + 1].filter((number) => number > 0).map(textOf);
  return [own, ...beside.filter((text) => !isRow(text))].join('\n');
}

const ROW_OF_RELEASE = /^\| ?\W{0,3}v?\d{1,3}\.\d{1,3}\.\d{1,3}\W{0,3} ?\| ?20\d\d-/;

/** A list or table of releases inside another document, whose entries start with a version in any language. */
export function isInListOfReleases({ text }: ProjectFile, offset: number): boolean {
  const entries = text.slice(Math.max(0, offset - LIST_REACH), offset).split(/\n(?=\S)/);
  const entry = entries.at(-1) ?? '';
  return /^[-*+] \W{0,3}v\d+\.\d+/.test(entry) || ROW_OF_RELEASE.test(entry);
}

export function tellsOfThePast(file: ProjectFile, offset: number): boolean {
  if (isKeptAsItWas(file) || TICKED_BOX.test(file.source.before(offset, LINE_REACH))) return true;
  if (file.isConfig && !file.isMarkdown) return false;
  const heading = file.isMarkdown ? file.markdown.headingAbove(offset) : '';
  // A word that is part of a name, as in "legacy-import", tells of nothing.
  const words = `${heading}\n${passageAt(file, offset)}`.replace(/[\w.]{1,60}[-/][\w./-]{1,200}/g, '');
  return TELLS_OF_CHANGE.test(words) || HEADING_OF_RECORD.test(heading) || DATE.test(heading);
}
