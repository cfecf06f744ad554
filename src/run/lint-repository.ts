import { compareFiles, type FileChanges } from '../changes/files.js';
import type { Gate } from '../changes/loosened.js';
import { settleFixes } from '../engine/fix.js';
import { discover, type Project } from '../model/project.js';
import type { Context } from '../rules/rule.js';
import { commitTree } from '../tree/commit.js';
import { overlayTree, type Replacement } from '../tree/memory.js';
import type { Tree } from '../tree/tree.js';
import { applyBaseGate } from './base-gate.js';
import { lintProject, type ProjectInput, type ProjectResult } from './lint-project.js';
import type { RunOptions } from './options.js';
import { baseSince } from './since.js';
import type { Workspace } from './workspace.js';
import { type FixedFile, writeFixes } from './write-fixes.js';

/** The outcome for one repository. */
export interface RepositoryResult extends ProjectResult {
  workspace: Workspace;
  gate: Gate;
  project: Project;
  base?: { project: Project; files: FileChanges; onlyNew: boolean };
  loosened: string[];
  fixed: FixedFile[];
}

export function projectIn(tree: Tree, { root }: Workspace, { config }: Gate): Project {
  return discover(tree, { hosts: config.hosts, named: root.named });
}

export function lintRepository(
  workspace: Workspace,
  options: RunOptions,
  neighbours: Context['neighbours'],
): RepositoryResult {
  const { tree, root } = workspace;
  const gate = workspace.gateIn(tree);
  const request = options.since === undefined ? options.findBase?.(root.location) : baseSince(workspace, options.since);
  const baseProject = request && projectIn(commitTree(root.location, request.commit), workspace, gate);
  const today = new Date().toISOString().slice(0, 10);
  const inputOf = (current: Tree): ProjectInput => {
    const project = projectIn(current, workspace, gate);
    const base = request &&
      baseProject && { project: baseProject, files: compareFiles(baseProject, project), onlyNew: request.onlyNew };
    return { project, base, neighbours, today, named: root.named };
  };

  const replaced = options.fix
    ? settleFixes(
        tree,
        (current) => lintProject(inputOf(current), gate, gate.config.rules).problems,
        options.fix === 'unsafe',
      )
    : new Map<string, Replacement>();
  const fixed = writeFixes(workspace, replaced, options.dryRun === true);

  const input = inputOf(options.dryRun || fixed.length === 0 ? tree : overlayTree(tree, replaced));
  const own = lintProject(input, gate, gate.config.rules);
  const { result, loosened } = request?.guard
    ? applyBaseGate(workspace, input, gate, own)
    : { result: own, loosened: [] };
  return { ...result, workspace, gate, project: input.project, base: input.base, loosened, fixed };
}
