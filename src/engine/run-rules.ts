import { unique } from '../base/collections.js';
import { messageOf } from '../base/errors.js';
import { oncePer } from '../base/lazy.js';
import { type Config, isIgnored, isOverridden, settingsOf } from '../config/config.js';
import type { Project } from '../model/project.js';
import type { ProjectFile } from '../model/types.js';
import { type Context, type Problem, type Rule, SUBJECT_KINDS, type Subjects } from '../rules/rule.js';
import { Collector } from './collect.js';
import { concealedIn } from './conceal.js';
import { withoutRepeatedLeftovers } from './leftover-overlap.js';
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

/** The paths in which a rule may report, when it looks at a subject. */
function pathsAbout(kind: keyof Subjects, file: ProjectFile | undefined, project: Project): readonly string[] {
  if (!file || !['file', 'document', 'claimed', 'skill', 'component'].includes(kind)) return project.tree.paths;
  const bundled = kind === 'skill' || kind === 'component' ? (file.skill?.bundled ?? []) : [];
  return [file, ...bundled].map(({ path }) => path);
}

function callRule(rule: Rule, kind: keyof Subjects, subject: unknown, context: Context): void {
  const returned = (rule[kind] as (subject: unknown, context: Context) => unknown).call(rule, subject, context);
  if (!(returned instanceof Promise)) return;
  returned.catch(() => undefined);
  throw new Error('a rule must not be async');
}

/**
 * Overrides go by the file that a finding is in, which need not be the file that the rule looks at. So a subject is
 * looked at once with each set of options that its files have, and each look reports only in the files with that set.
 */
function runRule(rule: Rule, input: RulesInput, subjects: SubjectLists, result: RulesResult): void {
  const { project, config, scope, base, renamed, neighbours, today } = input;
  const settingAt = settingsOf(config, rule);
  const varies = isOverridden(config, rule);
  if (!settingAt().enabled && !varies) return;
  const optionsIn = oncePer((paths: readonly string[]) =>
    unique(paths.map(settingAt).flatMap(({ enabled, options }) => (enabled ? [options] : []))),
  );
  const collector = new Collector(project, rule);
  let visit: { file?: ProjectFile; options: object; all: readonly object[] };
  const report = (problem: Problem | undefined): void => {
    if (!problem) return;
    const file = problem.file ?? visit.file;
    if (typeof file?.path !== 'string') throw new Error('it reported a problem without a file of the project');
    if (problem.conceal) concealedIn(project).push({ value: String(problem.conceal), path: file.path });
    const setting = settingAt(file.path);
    const isForOtherLook = setting.options !== visit.options && visit.all.includes(setting.options);
    if (setting.enabled && !isForOtherLook && scope.has(file.path)) collector.add(problem, file, setting);
  };
  const shared = { project, base, renamed, neighbours, today, known: config.known, report };
  let context: Context = { ...shared, isIgnored: (path) => isIgnored(config, path), options: settingAt().options };
  const standard = [settingAt().options];
  let crashes = 0;
  /** False when the rule threw. */
  const look = (kind: keyof Subjects, subject: unknown): boolean => {
    const { file, options } = visit;
    if (file && kind === 'claimed' && rule.id !== 'references.catalog') result.claimed.add(file);
    if (options !== context.options) context = { ...context, options };
    try {
      callRule(rule, kind, subject, context);
      return true;
    } catch (error) {
      // Turning a rule off for a file is how a user gets past a rule that fails on it.
      if (file && !settingAt(file.path).enabled) return false;
      crashes++;
      const origin = rule.module ? ` from ${rule.module}` : '';
      result.crashes.push(`The rule ${rule.id}${origin} failed${file ? ` on ${file.path}` : ''}: ${messageOf(error)}`);
      return false;
    }
  };
  for (const kind of SUBJECT_KINDS.filter((each) => rule[each])) {
    // A callback is optimised on its own, where a loop would bring all of this function along.
    subjects[kind](rule).forEach(({ subject, file }) => {
      if ((file && ceilingByReach(rule, file) === 'off') || crashes >= MOST_CRASHES_PER_RULE) return;
      const all = varies ? optionsIn(pathsAbout(kind, file, project)) : standard;
      for (const options of all) {
        visit = { file, options, all };
        if (!look(kind, subject)) break;
      }
    });
  }
  for (const problem of collector.finish()) result.problems.push(problem);
}

/** Runs rules on a project. A rule that throws is recorded, and the others go on. */
export function runRules(input: RulesInput): RulesResult {
  const subjects = subjectsOf(input.project, input.scope);
  const result: RulesResult = { problems: [], crashes: [], claimed: new Set() };
  // Reading every file first, and reporting obstacles last, lets none go unreported whichever rules are on.
  if (input.rules[0]) subjects.file(input.rules[0]);
  const isLast = ({ id }: Rule): number => Number(id === 'structure.not-checked');
  for (const rule of input.rules.toSorted((left, right) => isLast(left) - isLast(right)))
    runRule(rule, input, subjects, result);
  return { ...result, problems: withoutRepeatedLeftovers(result.problems) };
}
