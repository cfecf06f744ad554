import { compareFiles } from '../changes/files.js';
import type { Gate } from '../changes/loosened.js';
import { settleFixes } from '../engine/fix.js';
import { discover } from '../model/discover.js';
import type { Project } from '../model/project.js';
import type { Context } from '../rules/rule.js';
import { commitTree } from '../tree/commit.js';
import { overlayTree, type Replacement } from '../tree/memory.js';
import type { Tree } from '../tree/tree.js';
import { applyBaseGate, gateOfBase } from './base-gate.js';
import { lintProject, type ProjectInput, type ProjectResult } from './lint-project.js';
import type { RunOptions } from './options.js';
import type { BaseRequest } from './since.js';
import type { Workspace } from './workspace.js';
import { type FixedFile, writeFixes, writtenFiles } from './write-fixes.js';

/** The outcome for one repository. */
export interface RepositoryResult extends ProjectResult, Pick<ProjectInput, 'project' | 'base'> {
  workspace: Workspace;
  gate: Gate;
  loosened: string[];
  fixed: FixedFile[];
}

export function projectIn(tree: Tree, workspace: Workspace, { config }: Gate): Project {
  return discover(tree, { hosts: config.hosts, named: workspace.insistedOn });
}

export function lintRepository(
  workspace: Workspace,
  options: RunOptions,
  neighbours: Context['neighbours'],
  request: BaseRequest | undefined,
): RepositoryResult {
  const { tree, root } = workspace;
  const gate = workspace.gateIn(tree);
  const baseTree = request && commitTree(request.git, request.commit, tree);
  const baseUnder = (each: Gate): Project | undefined => baseTree && projectIn(baseTree, workspace, each);
  const baseProject = baseUnder(gate);
  const today = new Date().toISOString().slice(0, 10);
  const inputOf = (current: Tree, under = gate, before = baseProject): ProjectInput => {
    const project = projectIn(current, workspace, under);
    const base = request &&
      before && { project: before, files: compareFiles(before, project), onlyNew: request.onlyNew };
    return { project, base, neighbours, today, named: root.named };
  };

  const replaced = options.fix
    ? settleFixes(
        tree,
        (current) => lintProject(inputOf(current), gate, gate.config.rules).problems.filter(workspace.shows),
        options.fix === 'unsafe',
      )
    : new Map<string, Replacement>();
  const fixed = writeFixes(workspace, replaced, options.dryRun === true);

  const linted = options.dryRun || fixed.length === 0 ? tree : overlayTree(tree, writtenFiles(fixed));
  const input = inputOf(linted);
  const own = lintProject(input, gate, gate.config.rules);
  // The hosts decide what is found at all, so with other hosts both sides are discovered again.
  const inputUnder = (other: Gate): ProjectInput =>
    other.config.hosts?.join() === gate.config.hosts?.join() ? input : inputOf(linted, other, baseUnder(other));
  const result =
    baseTree && request.guard
      ? applyBaseGate(own, { base: gateOfBase(workspace, baseTree), head: gate }, inputUnder)
      : { ...own, loosened: [] };
  return {
    ...result,
    problems: result.problems.filter(workspace.shows),
    crashes: [...result.crashes, ...fixed.flatMap(({ failure }) => failure ?? [])],
    workspace,
    gate,
    project: input.project,
    base: input.base,
    fixed,
  };
}
