import { applyBaseline } from '../changes/baseline.js';
import type { FileChanges } from '../changes/files.js';
import type { Gate } from '../changes/loosened.js';
import { findOld } from '../changes/old.js';
import type { RecordedFinding } from '../changes/recorded.js';
import type { GradedProblem } from '../engine/problem.js';
import { type RulesInput, type RulesResult, runRules } from '../engine/run-rules.js';
import { type Scope, scopeOf } from '../engine/scope.js';
import { suppress, unusedProblem } from '../engine/suppress.js';
import type { Project } from '../model/project.js';
import type { Rule } from '../rules/rule.js';
import { hasSameContent } from '../tree/compare.js';

export interface ProjectInput extends Pick<RulesInput, 'project' | 'neighbours' | 'today'> {
  named: readonly string[];
  base?: { project: Project; files: FileChanges; onlyNew: boolean };
}

export interface ProjectResult extends RulesResult {
  scope: Scope;
  /** Every problem, before the baseline and the base were taken out. */
  all: GradedProblem[];
  /** The problems that the base has too, whether or not they are reported. */
  old: ReadonlySet<GradedProblem>;
  inBaseline: number;
  inBase: number;
}

function staleEntries(
  input: RulesInput,
  { baseline }: Gate,
  problems: GradedProblem[],
): { fresh: GradedProblem[]; stale: GradedProblem[]; longStale: GradedProblem[] } {
  if (!baseline) return { fresh: problems, stale: [], longStale: [] };
  const { project, scope, rules, base } = input;
  const { fresh, unmatched } = applyBaseline(problems, baseline, project.tree);
  const isInTree = baseline.tree.location === project.tree.location;
  const gone = unmatched.filter((entry) => scope.has(entry.file) && rules.some(({ id }) => id === entry.rule));
  const reported = gone.map((entry) =>
    unusedProblem(input, project.files.get(isInTree ? baseline.path : entry.file), {
      span: isInTree ? baseline.spanOf(entry) : undefined,
      severity: 'info',
      identity: entry.fingerprint,
      message: `The baseline entry for ${entry.rule} in ${entry.file} is stale: that finding is gone.`,
      help: 'Run "skillgate baseline" to drop such entries.',
    }),
  );
  const isUntouched = ({ file }: RecordedFinding): boolean => !!base && hasSameContent(base.tree, project.tree, file);
  return {
    fresh,
    stale: reported.flat(),
    longStale: gone.flatMap((entry, index) => (isUntouched(entry) && reported[index]) || []),
  };
}

/** Lints a project under one config and baseline, and takes out what was there before. */
export function lintProject(
  { project, named, neighbours, today, base }: ProjectInput,
  gate: Gate,
  rules: readonly Rule[],
): ProjectResult {
  const { config } = gate;
  const scope = scopeOf(project, config, named);
  const input: RulesInput = {
    project,
    config,
    scope,
    rules,
    neighbours,
    today,
    base: base?.project,
    renamed: base?.files.renamed,
  };
  const result = runRules(input);
  const all = suppress(input, result.problems);
  const { fresh, stale, longStale } = staleEntries(input, gate, all);
  const before = base && fresh.length > 0 ? findOld(input, all, base.project, base.files.renamed) : undefined;
  const old = new Set([...fresh.filter((problem) => before?.has(problem)), ...longStale]);
  const problems = base?.onlyNew ? fresh.filter((problem) => !old.has(problem)) : fresh;
  return {
    ...result,
    scope,
    all,
    old,
    problems: [...problems, ...stale],
    inBaseline: all.length - fresh.length,
    inBase: fresh.length - problems.length,
  };
}
