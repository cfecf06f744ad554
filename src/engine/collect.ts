import { LIMITS } from '../base/limits.js';
import type { Span } from '../base/span.js';
import { plural } from '../base/words.js';
import type { Setting } from '../config/config.js';
import type { Project } from '../model/project.js';
import type { ProjectFile } from '../model/types.js';
import type { Problem, Rule } from '../rules/rule.js';
import { grade } from './levels.js';
import type { GradedProblem } from './problem.js';

function clamp({ start, end }: Span, { length }: string): Span {
  if (!Number.isInteger(start) || !Number.isInteger(end))
    throw new Error('it reported a span without a start and an end');
  const from = Math.min(Math.max(start, 0), length);
  return { start: from, end: Math.min(Math.max(end, from), length) };
}

/** Gathers one rule's problems, without repeats and with a bound for each file. */
export class Collector {
  readonly problems: GradedProblem[] = [];
  readonly #byFile = new Map<
    ProjectFile,
    { keys: Map<string, GradedProblem>; last?: GradedProblem; dropped: number }
  >();

  constructor(
    private readonly project: Project,
    private readonly rule: Rule,
  ) {}

  add(problem: Problem, file: ProjectFile, setting: Setting): void {
    if (typeof problem.message !== 'string') throw new Error('it reported a problem without a message');
    const seen = this.#byFile.get(file) ?? { keys: new Map<string, GradedProblem>(), dropped: 0 };
    this.#byFile.set(file, seen);
    const key = `${problem.span?.start} ${problem.message}`;
    const same = seen.keys.get(key);
    if (same) {
      same.isRepeated = true;
      return;
    }
    const { severity, fix } = grade(this.project, this.rule, problem, file, setting.severity);
    const isFull = seen.keys.size >= LIMITS.findingsPerRuleAndFile;
    // An error always gets in, so that a flood of warnings cannot hide it.
    if (isFull && (severity !== 'error' || seen.last?.severity === 'error')) {
      seen.dropped++;
      return;
    }
    seen.last = {
      ...problem,
      rule: this.rule,
      file,
      severity,
      fix,
      span: problem.span && clamp(problem.span, file.text),
    };
    seen.keys.set(key, seen.last);
    this.problems.push(seen.last);
  }

  finish(): GradedProblem[] {
    for (const { last, dropped } of this.#byFile.values()) {
      if (!last || dropped === 0) continue;
      last.message += ` ${plural(dropped, 'further finding')} of this rule in this file ${dropped === 1 ? 'is' : 'are'} not listed.`;
      last.identity = `${dropped} more`;
    }
    return this.problems;
  }
}
