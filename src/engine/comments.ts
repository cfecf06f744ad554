import { groupBy, lastIndexWhere } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { type Span, spanAt } from '../base/span.js';
import { matchesRule, unknownRuleMessage } from '../config/check-rules.js';
import { settingsOf } from '../config/config.js';
import type { ProjectFile } from '../model/types.js';
import { isLocked, type Problem, type Rule } from '../rules/rule.js';
import { type Directive, findDirectives } from './directives.js';
import type { GradedProblem } from './problem.js';
import type { RulesInput } from './run-rules.js';

/** One of the rules that a comment names. */
interface Entry {
  action: Directive['action'];
  pattern: string;
  comment: Span;
  /** What it covers, unless an `enable` ends it early. */
  covers: Span;
  isUsed: boolean;
}

// A finding about the whole file counts as standing after its last line, where only an open `disable` reaches.
const WHOLE_FILE = Number.MAX_SAFE_INTEGER;
const MOST_LINES_SKIPPED = 20;

const offsetOf = ({ span }: GradedProblem): number => span?.start || WHOLE_FILE;

/** The next line that holds more than suppression comments. In frontmatter, the whole field on it. */
function lineAfter(file: ProjectFile, comment: Span, comments: readonly Span[]): Span {
  const { source, text } = file;
  const first = source.lineAt(comment.end) + 1;
  const hasText = ({ start, end }: Span): boolean => {
    for (let offset = start; offset < end; offset = spanAt(comments, offset)?.end ?? offset + 1)
      if (!spanAt(comments, offset) && /\S/.test(text.charAt(offset))) return true;
    return false;
  };
  let line = first;
  while (line < first + MOST_LINES_SKIPPED && !hasText(source.spanOfLine(line))) line++;
  const { start, end } = source.spanOfLine(line);
  if (!file.component || start >= file.markdown.start) return { start, end: end + 1 };
  // The first knows a value that YAML refuses, and the second a list or a map.
  const scalar = file.frontmatter.entries().find(({ keySpan }) => keySpan.start === start)?.value.end ?? 0;
  const nested = /^\S.*(?:\n+(?:[ \t]|- ).*)*/.exec(text.slice(start, file.markdown.start))?.[0].length ?? 0;
  return { start, end: Math.max(end, scalar, start + nested) + 1 };
}

function entriesOf(file: ProjectFile, directives: Directive[]): Entry[] {
  const comments = directives.map(({ span }) => span);
  const lines = new Map<number, Span>();
  return directives.flatMap(({ action, rules, span: comment }) => {
    let covers = { start: comment.start, end: Number.POSITIVE_INFINITY };
    if (action === 'disable-next-line') {
      const line = file.source.lineAt(comment.end);
      covers = lines.get(line) ?? lineAfter(file, comment, comments);
      lines.set(line, covers);
    }
    return rules.map((pattern) => ({ action, pattern, comment, covers, isUsed: false }));
  });
}

/** Where each entry switches a rule off. An `enable` ends the `disable`s above it, for the rules that it names only. */
function rangesFor(rule: Rule, entries: Entry[]): (Span & { entry: Entry })[] {
  let end = Number.POSITIVE_INFINITY;
  return entries
    .filter(({ pattern }) => matchesRule(pattern, rule.id))
    .reverse()
    .flatMap((entry) => {
      if (entry.action !== 'enable') return { entry, ...entry.covers, ...(entry.action === 'disable' && { end }) };
      end = entry.comment.start;
      return [];
    });
}

/** The problems of one rule that no entry covers. Marks the entries that cover one. */
function uncovered(rule: Rule, problems: GradedProblem[], entries: Entry[]): GradedProblem[] {
  const sorted = problems.toSorted((left, right) => offsetOf(left) - offsetOf(right));
  const firstAt = (offset: number): number => lastIndexWhere(sorted, (problem) => offsetOf(problem) < offset) + 1;
  const left: GradedProblem[] = [];
  let done = 0;
  for (const { entry, start, end } of rangesFor(rule, entries).sort((one, other) => one.start - other.start)) {
    const [from, to] = [firstAt(start), firstAt(end)];
    entry.isUsed ||= from < to;
    left.push(...sorted.slice(done, from));
    done = Math.max(done, to);
  }
  return [...left, ...sorted.slice(done)];
}

function whyIdle({ config, rules }: RulesInput, path: string, { action, pattern }: Entry): Problem | undefined {
  const named = config.rules.filter(({ id }) => matchesRule(pattern, id));
  if (named.length === 0) {
    const help = 'Correct the comment, or remove it. A reason goes after " -- ".';
    return { message: unknownRuleMessage(pattern, config.rules), help };
  }
  if (action === 'enable') return undefined;
  if (named.every(isLocked)) {
    const message = `A file cannot exempt itself from ${pattern}, so this comment has no effect.`;
    return { message, help: 'Add an "allow" entry to the config instead.' };
  }
  // The comment may be there for a run with another preset, or with more rules.
  const isOn = (rule: Rule): boolean => settingsOf(config, rule)(path).enabled;
  if (!named.some(isOn) || named.some((rule) => isOn(rule) && !rules.includes(rule))) return undefined;
  return {
    message: `This comment suppresses no finding${pattern === '*' ? '' : ` of ${pattern}`}.`,
    help: 'Remove it.',
  };
}

/** Splits a file's problems by its suppression comments: those that are kept, and complaints about the comments. */
export function applyComments(
  input: RulesInput,
  file: ProjectFile,
  problems: GradedProblem[],
): { kept: GradedProblem[]; complaints: Problem[] } {
  const { directives, faulty } = findDirectives(file);
  if (directives.length + faulty.length === 0) return { kept: problems, complaints: [] };
  const entries = entriesOf(file, directives);
  const kept = [...groupBy(problems, ({ rule }) => rule)].flatMap(([rule, own]) =>
    isLocked(rule) ? own : uncovered(rule, own, entries),
  );
  const idle = entries.filter(({ isUsed }) => !isUsed).slice(0, LIMITS.findingsPerRuleAndFile);
  // One complaint for each comment, so that a reason without its "--" is not reported word by word.
  const complaints = [...groupBy(idle, ({ comment }) => comment)].flatMap(([span, ofComment]) => {
    for (const entry of ofComment) {
      const problem = whyIdle(input, file.path, entry);
      if (problem) return { ...problem, span };
    }
    return [];
  });
  return { kept, complaints: [...faulty.slice(0, LIMITS.findingsPerRuleAndFile), ...complaints] };
}
