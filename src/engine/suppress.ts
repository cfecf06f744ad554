import { groupBy } from '../base/collections.js';
import { quote } from '../base/words.js';
import { matchesRule, unknownRuleMessage } from '../config/check-rules.js';
import { type Allowance, settingsOf } from '../config/config.js';
import type { ProjectFile } from '../model/types.js';
import { isLocked, type Problem } from '../rules/rule.js';
import { unused as unusedRule } from '../rules/suppression/index.js';
import { type Directive, findDirectives } from './directives.js';
import { fingerprintOf, type GradedProblem, lineOf } from './problem.js';
import type { RulesInput } from './run-rules.js';

/** The problem for an exception that excuses nothing, unless that rule is off. */
export function unusedProblem({ config, rules }: RulesInput, file: ProjectFile, problem: Problem): GradedProblem[] {
  const { enabled, severity } = settingsOf(config, unusedRule)(file.path);
  if (!enabled || !rules.includes(unusedRule)) return [];
  return [{ ...problem, rule: unusedRule, file, severity: severity ?? problem.severity ?? unusedRule.severity }];
}

function covers({ rule, covers: { start, end }, open }: Directive, problem: GradedProblem): boolean {
  if (!matchesRule(rule, problem.rule.id) || isLocked(problem.rule)) return false;
  const offset = problem.span?.start ?? 0;
  return offset === 0 ? open : offset >= start && offset < end;
}

function whyUnused(
  { config }: RulesInput,
  file: ProjectFile,
  { rule: pattern }: Directive,
): Omit<Problem, 'span'> | undefined {
  const rules = config.rules.filter(({ id }) => matchesRule(pattern, id));
  if (rules.length === 0)
    return { message: unknownRuleMessage(pattern, config.rules), help: 'Correct the comment, or remove it.' };
  if (rules.every(isLocked)) {
    return {
      message: `A file cannot exempt itself from ${pattern}, so this comment has no effect.`,
      help: 'Add an "allow" entry to the config instead.',
    };
  }
  // The comment may be there for a run with another preset.
  if (!rules.some((rule) => settingsOf(config, rule)(file.path).enabled)) return undefined;
  return {
    message: `This comment suppresses no finding${pattern === '*' ? '' : ` of ${pattern}`}.`,
    help: 'Remove it.',
  };
}

function applyComments(input: RulesInput, problems: GradedProblem[]): GradedProblem[] {
  const byFile = groupBy(problems, ({ file }) => file);
  const linted = input.project.shipped.filter((file) => input.scope.has(file.path) && (file.isLoaded || file.skill));
  return [...new Set([...byFile.keys(), ...linted])].flatMap((file) => {
    const own = byFile.get(file) ?? [];
    const directives = findDirectives(file);
    if (directives.length === 0) return own;
    const idle = directives.filter((directive) => !own.some((problem) => covers(directive, problem)));
    const complaints = idle.flatMap((directive) => {
      const problem = whyUnused(input, file, directive);
      return problem ? unusedProblem(input, file, { ...problem, span: directive.comment }) : [];
    });
    return [...own.filter((problem) => !directives.some((directive) => covers(directive, problem))), ...complaints];
  });
}

function excuses({ rule, file, contains, fingerprint }: Allowance, problem: GradedProblem): boolean {
  if (problem.rule.id !== rule || problem.file.path !== file) return false;
  const hasText = contains === undefined || lineOf(problem).includes(contains) || problem.message.includes(contains);
  return hasText && (fingerprint === undefined || fingerprint === fingerprintOf(problem));
}

function applyAllowances(input: RulesInput, problems: GradedProblem[]): GradedProblem[] {
  const left = new Set(problems);
  const vagueness = ({ contains, fingerprint }: Allowance): number =>
    Number(contains === undefined && fingerprint === undefined);
  for (const allowance of input.config.allow.toSorted((one, other) => vagueness(one) - vagueness(other))) {
    const excused = problems.find((problem) => left.has(problem) && excuses(allowance, problem));
    if (excused) left.delete(excused);
    if (excused || !allowance.origin || !input.scope.has(allowance.file)) continue;
    const message = `This entry allows a finding of ${allowance.rule} in ${quote(allowance.file)}, but there is none.`;
    const complaint = {
      span: allowance.origin.span,
      message,
      identity: `${allowance.rule} ${allowance.file}`,
      help: 'Remove it, unless a later change needs it.',
    };
    for (const problem of unusedProblem(input, input.project.files.get(allowance.origin.path), complaint))
      left.add(problem);
  }
  return [...left];
}

/** Takes out what comments and `allow` entries excuse, and reports those that excuse nothing. */
export function suppress(input: RulesInput, problems: GradedProblem[]): GradedProblem[] {
  return applyAllowances(input, applyComments(input, problems));
}
