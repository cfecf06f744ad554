import { groupBy } from '../base/collections.js';
import { quote } from '../base/words.js';
import { type Allowance, settingsOf } from '../config/config.js';
import type { ProjectFile } from '../model/types.js';
import type { Problem } from '../rules/rule.js';
import { unused as unusedRule } from '../rules/suppression/index.js';
import { applyComments } from './comments.js';
import { findIdleConfig } from './idle-config.js';
import { fingerprintOf, type GradedProblem, lineOf } from './problem.js';
import type { RulesInput } from './run-rules.js';

/** The problem for an exception that excuses nothing, unless that rule is off. */
export function unusedProblem({ config, rules }: RulesInput, file: ProjectFile, problem: Problem): GradedProblem[] {
  const { enabled, severity } = settingsOf(config, unusedRule)(file.path);
  if (!enabled || !rules.includes(unusedRule)) return [];
  return [{ ...problem, rule: unusedRule, file, severity: severity ?? problem.severity ?? unusedRule.severity }];
}

function applyAllComments(input: RulesInput, problems: GradedProblem[]): GradedProblem[] {
  const byFile = groupBy(problems, ({ file }) => file);
  const isUsedByHost = ({ isLoaded, skill, reach }: ProjectFile): boolean =>
    isLoaded || skill !== undefined || reach === 'runs';
  const linted = input.project.shipped.filter((file) => input.scope.has(file.path) && isUsedByHost(file));
  return [...new Set([...byFile.keys(), ...linted])].flatMap((file) => {
    const { kept, complaints } = applyComments(input, file, byFile.get(file) ?? []);
    return [...kept, ...complaints.flatMap((complaint) => unusedProblem(input, file, complaint))];
  });
}

function excuses({ rule, file, contains, fingerprint }: Allowance, problem: GradedProblem): boolean {
  if (problem.rule.id !== rule || problem.file.path !== file) return false;
  const hasText = contains === undefined || lineOf(problem).includes(contains) || problem.message.includes(contains);
  return hasText && (fingerprint === undefined || fingerprint === fingerprintOf(problem));
}

function idleAllowance(input: RulesInput, { rule: id, file, origin }: Allowance): GradedProblem[] {
  const { config, rules, scope, project } = input;
  // The entry may be there for a run with another preset, or on other files.
  const rule = rules.find((each) => each.id === id);
  if (!origin || !rule || !scope.has(file) || !settingsOf(config, rule)(file).enabled) return [];
  return unusedProblem(input, project.files.get(origin.path), {
    span: origin.span,
    message: `This entry allows a finding of ${id} in ${quote(file)}, but there is none.`,
    identity: `${id} ${file}`,
    help: 'Remove it, unless a later change needs it.',
    // A "contains" on the line may quote a password that is no longer anywhere else, so the line is not shown.
    conceal: config.allow.some(({ contains }) => contains !== undefined) ? '' : undefined,
  });
}

function applyAllowances(input: RulesInput, problems: GradedProblem[]): GradedProblem[] {
  const left = new Set(problems);
  const vagueness = ({ contains, fingerprint }: Allowance): number =>
    Number(contains === undefined && fingerprint === undefined);
  const idle: Allowance[] = [];
  for (const allowance of input.config.allow.toSorted((one, other) => vagueness(one) - vagueness(other))) {
    const excused = problems.find((problem) => left.has(problem) && excuses(allowance, problem));
    if (excused) left.delete(excused);
    else idle.push(allowance);
  }
  return [...left, ...idle.flatMap((allowance) => idleAllowance(input, allowance))];
}

/** Takes out what comments and `allow` entries excuse, and reports the comments and settings that do nothing. */
export function suppress(input: RulesInput, problems: GradedProblem[]): GradedProblem[] {
  const idleConfig = findIdleConfig(input).flatMap((problem) => unusedProblem(input, problem.file, problem));
  return applyAllowances(input, [...applyAllComments(input, problems), ...idleConfig]);
}
