import { UsageError } from '../base/errors.js';
import { isAtLeast } from '../base/severity.js';
import { findLoosened, type Gate } from '../changes/loosened.js';
import { loadConfig } from '../config/load.js';
import type { Issue } from '../engine/issue.js';
import { isGuarded } from '../rules/rule.js';
import type { Tree } from '../tree/tree.js';
import { type Judgement, judge, type Trial } from './judge.js';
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
export function guard(
  workspace: Workspace,
  trial: Trial,
  head: Gate,
  judgement: Judgement,
): { judgement: Judgement; loosened: string[] } {
  const base = trial.base && gateOfBase(workspace, trial.base.project.tree);
  if (!base || contentOf(base) === contentOf(head)) return { judgement, loosened: [] };
  const strict = judge(
    trial,
    base,
    base.config.rules.filter(({ id }) => isGuarded(id)),
  );
  const keyOf = ({ rule, file, span }: Issue): string => `${rule.id} ${file.path} ${span?.start}`;
  const own = new Map(judgement.issues.map((issue) => [keyOf(issue), issue]));
  const restored = strict.issues.filter(
    (issue) => !own.has(keyOf(issue)) || !isAtLeast((own.get(keyOf(issue)) as Issue).severity, issue.severity),
  );
  const replaced = new Set(restored.map(keyOf));
  const issues = [...judgement.issues.filter((issue) => !replaced.has(keyOf(issue))), ...restored];
  return {
    judgement: { ...judgement, issues, crashes: [...judgement.crashes, ...strict.crashes] },
    loosened: findLoosened(base, head),
  };
}
