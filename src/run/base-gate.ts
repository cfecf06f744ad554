import { UsageError } from '../base/errors.js';
import { isAtLeast } from '../base/severity.js';
import { findLoosened, type Gate, newAllowances } from '../changes/loosened.js';
import { loadConfig } from '../config/load.js';
import type { GradedProblem } from '../engine/problem.js';
import { isGuarded } from '../rules/rule.js';
import type { Tree } from '../tree/tree.js';
import { lintProject, type ProjectInput, type ProjectResult } from './lint-project.js';
import type { Workspace } from './workspace.js';

export function gateOfBase(workspace: Workspace, base: Tree): Gate {
  try {
    return workspace.gateIn(base, true);
  } catch (error) {
    // The change may be the one that repairs a broken config.
    if (error instanceof UsageError) return { config: loadConfig(base, {}) };
    throw error;
  }
}

const contentOf = ({ config, baseline }: Gate): string => JSON.stringify([[...config.sources], baseline?.entries]);

const keyOf = ({ rule, file, span }: GradedProblem): string => `${rule.id} ${file.path} ${span?.start}`;

/** An exception for a guarded rule has to be merged before its content, so it is no fault that it is still unused. */
function withoutEarlyExceptions(problems: GradedProblem[], base: Gate, head: Gate): GradedProblem[] {
  const early = newAllowances(base.config, head.config).filter(({ rule }) => isGuarded(rule));
  const places = new Set(early.map(({ origin }) => `suppression.unused ${origin?.path} ${origin?.span.start}`));
  return problems.filter((problem) => !places.has(keyOf(problem)));
}

/**
 * When a change edits its own gate, the secrets and security findings that it adds are judged by the gate of the base
 * as well. It may excuse what the base already has, or else one false alarm would block every merge.
 */
export function applyBaseGate(
  result: ProjectResult,
  { base, head }: { base: Gate; head: Gate },
  inputUnder: (gate: Gate) => ProjectInput,
): ProjectResult & { loosened: string[] } {
  if (contentOf(base) === contentOf(head)) return { ...result, loosened: [] };
  const guarded = base.config.rules.filter(({ id }) => isGuarded(id));
  const strict = lintProject(inputUnder(base), base, guarded);
  const reported = new Map(result.problems.map((problem) => [keyOf(problem), problem]));
  const restored = strict.problems.filter((problem) => {
    const own = reported.get(keyOf(problem));
    return !strict.old.has(problem) && !(own && isAtLeast(own.severity, problem.severity));
  });
  const replaced = new Set(restored.map(keyOf));
  const kept = withoutEarlyExceptions(result.problems, base, head).filter((problem) => !replaced.has(keyOf(problem)));
  return {
    ...result,
    problems: [...kept, ...restored],
    all: [...result.all, ...strict.all],
    crashes: [...result.crashes, ...strict.crashes],
    loosened: findLoosened(base, head),
  };
}
