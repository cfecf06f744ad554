import { messageOf } from '../base/errors.js';
import { type Config, isIgnored, settingsOf } from '../config/config.js';
import type { Project } from '../model/project.js';
import type { ProjectFile } from '../model/types.js';
import { type Context, type Problem, type Rule, SUBJECT_KINDS } from '../rules/rule.js';
import { Collector } from './collect.js';
import { ceilingByReach } from './levels.js';
import type { GradedProblem } from './problem.js';
import type { Scope } from './scope.js';
import { type SubjectLists, subjectsOf } from './subjects.js';

// A rule that fails this often will fail on the rest too, perhaps slowly.
const MOST_CRASHES_PER_RULE = 3;

export interface RulesInput extends Pick<Context, 'base' | 'renamed' | 'neighbours' | 'today'> {
  project: Project;
  config: Config;
  scope: Scope;
  rules: readonly Rule[];
}

export interface RulesResult {
  problems: GradedProblem[];
  /** One sentence for each time that a rule threw. */
  crashes: string[];
  /** Files that only a preset or a custom rule knows. */
  claimed: Set<ProjectFile>;
}

function runRule(rule: Rule, input: RulesInput, subjects: SubjectLists, result: RulesResult): void {
  const { project, config, scope, base, renamed, neighbours, today } = input;
  const settingAt = settingsOf(config, rule);
  const hasOverride = config.layers.some(({ override }) => override);
  if (!settingAt().enabled && !hasOverride) return;
  const collector = new Collector(rule);
  let visited: ProjectFile | undefined;
  const report = (problem: Problem | undefined): void => {
    if (!problem) return;
    const where = problem.file ?? visited;
    if (typeof where?.path !== 'string') throw new Error('it reported a problem without a file of the project');
    const setting = settingAt(where.path);
    if (setting.enabled && scope.has(where.path)) collector.add(problem, where, setting);
  };
  const shared = { project, base, renamed, neighbours, today, known: config.known, report };
  let context: Context = { ...shared, isIgnored: (path) => isIgnored(config, path), options: settingAt().options };
  let crashes = 0;
  for (const kind of SUBJECT_KINDS) {
    const visit = rule[kind] as ((subject: unknown, context: Context) => unknown) | undefined;
    if (!visit) continue;
    for (const { subject, file } of subjects[kind](rule)) {
      const { enabled, options } = settingAt(file?.path);
      if ((file && (!enabled || ceilingByReach(rule, file) === 'off')) || crashes >= MOST_CRASHES_PER_RULE) continue;
      if (file && kind === 'claimed' && rule.id !== 'references.catalog') result.claimed.add(file);
      if (options !== context.options) context = { ...context, options };
      visited = file;
      try {
        const returned = visit.call(rule, subject, context);
        if (returned instanceof Promise) {
          returned.catch(() => undefined);
          throw new Error('a rule must not be async');
        }
      } catch (error) {
        crashes++;
        const origin = rule.module ? ` from ${rule.module}` : '';
        result.crashes.push(
          `The rule ${rule.id}${origin} failed${file ? ` on ${file.path}` : ''}: ${messageOf(error)}`,
        );
      }
    }
  }
  for (const problem of collector.finish()) result.problems.push(problem);
}

/** Runs rules on a project. A rule that throws is recorded, and the others go on. */
export function runRules(input: RulesInput): RulesResult {
  const subjects = subjectsOf(input.project, input.scope);
  const result: RulesResult = { problems: [], crashes: [], claimed: new Set() };
  // Reading every file first, and reporting obstacles last, lets none go unreported whichever rules are on.
  subjects.file(input.rules[0] as Rule);
  const isLast = ({ id }: Rule): number => Number(id === 'structure.not-checked');
  for (const rule of input.rules.toSorted((left, right) => isLast(left) - isLast(right)))
    runRule(rule, input, subjects, result);
  return result;
}
