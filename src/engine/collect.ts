import { LIMITS } from '../base/limits.js';
import { SEVERITIES, type Severity } from '../base/severity.js';
import type { Span } from '../base/span.js';
import { plural } from '../base/words.js';
import type { Setting } from '../config/config.js';
import type { ProjectFile } from '../project/file.js';
import { familyOf, isGuarded, isLocked, type Problem, type Rule } from '../rules/rule.js';
import type { Issue } from './issue.js';

/** A file that is only linked in as a skill follows its own format. That matters only where it hurts a target. */
function isFormOfBorrowedFile({ id }: Rule, { hosts = [] }: Problem, { linkedAs }: ProjectFile): boolean {
  const isAboutForm = ['naming', 'structure', 'description'].includes(familyOf(id)) && !isGuarded(id);
  return linkedAs !== undefined && isAboutForm && !hosts.some((host) => linkedAs.targets.includes(host));
}

function settleSeverity(rule: Rule, problem: Problem, file: ProjectFile, setting: Setting): Severity {
  if (setting.severity) return setting.severity;
  const own = problem.severity ?? rule.severity;
  if (!SEVERITIES.includes(own)) throw new Error(`it reported the unknown severity "${own}"`);
  if (isFormOfBorrowedFile(rule, problem, file)) return 'info';
  // No host loads a dormant skill, so nothing breaks until someone copies or moves it.
  return own === 'error' && file.skill?.isDormant && !isLocked(rule) ? 'warning' : own;
}

function clamp({ start, end }: Span, { length }: string): Span {
  if (!Number.isInteger(start) || !Number.isInteger(end))
    throw new Error('it reported a span without a start and an end');
  const from = Math.min(Math.max(start, 0), length);
  return { start: from, end: Math.min(Math.max(end, from), length) };
}

/** Gathers one rule's problems, without repeats and with a bound for each file. */
export class Collector {
  readonly issues: Issue[] = [];
  readonly #byFile = new Map<ProjectFile, { keys: Set<string>; last?: Issue; dropped: number }>();

  constructor(private readonly rule: Rule) {}

  add(problem: Problem, file: ProjectFile, setting: Setting): void {
    if (typeof problem.message !== 'string') throw new Error('it reported a problem without a message');
    const seen = this.#byFile.get(file) ?? { keys: new Set<string>(), dropped: 0 };
    this.#byFile.set(file, seen);
    const key = `${problem.span?.start} ${problem.message}`;
    if (seen.keys.has(key)) return;
    const severity = settleSeverity(this.rule, problem, file, setting);
    const isFull = seen.keys.size >= LIMITS.findingsPerRuleAndFile;
    // An error always gets in, so that a flood of warnings cannot hide it.
    if (isFull && (severity !== 'error' || seen.last?.severity === 'error')) {
      seen.dropped++;
      return;
    }
    seen.keys.add(key);
    seen.last = { ...problem, rule: this.rule, file, severity, span: problem.span && clamp(problem.span, file.text) };
    this.issues.push(seen.last);
  }

  finish(): Issue[] {
    for (const { last, dropped } of this.#byFile.values()) {
      if (!last || dropped === 0) continue;
      last.message += ` ${plural(dropped, 'further finding')} of this rule in this file ${dropped === 1 ? 'is' : 'are'} not listed.`;
      last.identity = `${dropped} more`;
    }
    return this.issues;
  }
}
