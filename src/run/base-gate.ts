import { UsageError } from '../base/errors.js';
import { isAtLeast } from '../base/severity.js';
import { findLoosened, type Gate } from '../changes/loosened.js';
import { loadConfig } from '../config/load.js';
import type { GradedProblem } from '../engine/problem.js';
import { isGuarded } from '../rules/rule.js';
import type { Tree } from '../tree/tree.js';
import { lintProject, type ProjectInput, type ProjectResult } from './lint-project.js';
import type { Workspace } from './workspace.js';

function gateOfBase(workspace: Workspace, base: Tree): Gate {
  try {
    return workspace.gateIn(base, true);
  } catch (error) {
    // The change may be the one that repairs a broken config.
    if (error instanceof UsageError) return { config: loadConfig(base, {}) };
    throw error;
  }
}

const contentOf = ({ config, baseline }: Gate): string => JSON.stringify([[...config.sources], baseline?.entries]);

/** When a change edits its own gate, secrets and security are judged by the gate of the base as well. */
export function applyBaseGate(
  workspace: Workspace,
  input: ProjectInput,
  head: Gate,
  result: ProjectResult,
): { result: ProjectResult; loosened: string[] } {
  const base = input.base && gateOfBase(workspace, input.base.project.tree);
  if (!base || contentOf(base) === contentOf(head)) return { result, loosened: [] };
  const strict = lintProject(
    input,
    base,
    base.config.rules.filter(({ id }) => isGuarded(id)),
  );
  const keyOf = ({ rule, file, span }: GradedProblem): string => `${rule.id} ${file.path} ${span?.start}`;
  const own = new Map(result.problems.map((problem) => [keyOf(problem), problem]));
  const restored = strict.problems.filter(
    (problem) =>
      !own.has(keyOf(problem)) || !isAtLeast((own.get(keyOf(problem)) as GradedProblem).severity, problem.severity),
  );
  const replaced = new Set(restored.map(keyOf));
  const problems = [...result.problems.filter((problem) => !replaced.has(keyOf(problem))), ...restored];
  return {
    result: { ...result, problems, crashes: [...result.crashes, ...strict.crashes] },
    loosened: findLoosened(base, head),
  };
}
