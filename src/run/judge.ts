import { applyBaseline } from '../changes/baseline.js';
import type { FileChanges } from '../changes/files.js';
import { pairUp, toKnown } from '../changes/known.js';
import type { Gate } from '../changes/loosened.js';
import type { Issue } from '../engine/issue.js';
import { type RunInput, type RunResult, runRules } from '../engine/run.js';
import { type Scope, scopeOf } from '../engine/scope.js';
import { suppress, unusedIssue } from '../engine/suppress.js';
import type { Project } from '../project/project.js';
import type { Rule } from '../rules/rule.js';

export interface Trial extends Pick<RunInput, 'project' | 'neighbours' | 'today'> {
  named: readonly string[];
  base?: { project: Project; files: FileChanges; onlyNew: boolean };
}

export interface Judgement extends RunResult {
  scope: Scope;
  /** Every issue, before the baseline and the base were taken out. */
  all: Issue[];
  inBaseline: number;
  inBase: number;
}

function staleEntries(input: RunInput, { baseline }: Gate, issues: Issue[]): { fresh: Issue[]; stale: Issue[] } {
  if (!baseline) return { fresh: issues, stale: [] };
  const { project, scope, rules } = input;
  const { fresh, unmatched } = applyBaseline(issues, baseline, project.tree);
  const isInTree = baseline.tree.location === project.tree.location;
  const stale = unmatched
    .filter((entry) => scope.has(entry.file) && rules.some(({ id }) => id === entry.rule))
    .flatMap((entry) =>
      unusedIssue(input, project.files.get(isInTree ? baseline.path : entry.file), {
        span: isInTree ? baseline.spanOf(entry) : undefined,
        severity: 'info',
        identity: entry.fingerprint,
        message: `The baseline entry for ${entry.rule} in ${entry.file} is stale: that finding is gone.`,
        help: 'Run "skillgate baseline" to drop such entries.',
      }),
    );
  return { fresh, stale };
}

/** Lints a project under one config and baseline, and takes out what was there before. */
export function judge(
  { project, named, neighbours, today, base }: Trial,
  gate: Gate,
  rules: readonly Rule[],
): Judgement {
  const { config } = gate;
  const scope = scopeOf(project, config, named);
  const input: RunInput = { project, config, scope, rules, neighbours, today, base: base?.project };
  const result = runRules(input);
  const all = suppress(input, result.issues);
  const { fresh, stale } = staleEntries(input, gate, all);
  let issues = fresh;
  if (base?.onlyNew && fresh.length > 0) {
    // A renamed file may have been outside the scope under its old name.
    const moved = new Set([...base.files.renamed].filter(([, to]) => scope.has(to)).map(([from]) => from));
    const baseScope = { ...scope, has: (path: string): boolean => scope.has(path) || moved.has(path) };
    const baseInput = { ...input, project: base.project, scope: baseScope, base: undefined };
    const known = suppress(baseInput, runRules(baseInput).issues).map(toKnown);
    const old = new Set(all);
    for (const issue of pairUp(
      all,
      known.map((each) => ({ ...each, file: base.files.renamed.get(each.file) ?? each.file })),
    ).fresh)
      old.delete(issue);
    issues = fresh.filter((issue) => !old.has(issue));
  }
  return {
    ...result,
    scope,
    all,
    issues: [...issues, ...stale],
    inBaseline: all.length - fresh.length,
    inBase: fresh.length - issues.length,
  };
}
