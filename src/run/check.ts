import { join } from 'node:path';
import { compareFiles, type FileChanges } from '../changes/files.js';
import type { Gate } from '../changes/loosened.js';
import { settleFixes } from '../engine/fix.js';
import { discover, type Project } from '../project/project.js';
import type { Context } from '../rules/rule.js';
import { commitTree } from '../tree/commit.js';
import { overlayTree, type Replacement } from '../tree/memory.js';
import type { Tree } from '../tree/tree.js';
import { writeAtomically } from '../tree/write.js';
import { guard } from './guard.js';
import { type Judgement, judge, type Trial } from './judge.js';
import type { RunOptions } from './options.js';
import { baseSince } from './since.js';
import type { Workspace } from './workspace.js';

export interface FixedFile extends Replacement {
  path: string;
  original: Buffer;
}

/** The outcome for one repository. */
export interface Checked extends Judgement {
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

export function check(workspace: Workspace, options: RunOptions, neighbours: Context['neighbours']): Checked {
  const { tree, root } = workspace;
  const gate = workspace.gateIn(tree);
  const request = options.since === undefined ? options.findBase?.(root.location) : baseSince(workspace, options.since);
  const baseProject = request && projectIn(commitTree(root.location, request.commit), workspace, gate);
  const today = new Date().toISOString().slice(0, 10);
  const trialOf = (current: Tree): Trial => {
    const project = projectIn(current, workspace, gate);
    const base = request &&
      baseProject && { project: baseProject, files: compareFiles(baseProject, project), onlyNew: request.onlyNew };
    return { project, base, neighbours, today, named: root.named };
  };

  const replaced = options.fix
    ? settleFixes(tree, (current) => judge(trialOf(current), gate, gate.config.rules).issues, options.fix === 'unsafe')
    : new Map<string, Replacement>();
  const fixed = [...replaced].map(([path, replacement]) => ({ ...replacement, path, original: tree.read(path) }));
  for (const { path, bytes, madeExecutable } of options.dryRun ? [] : fixed) {
    writeAtomically(join(root.location, path), bytes, { within: root.location, makeExecutable: madeExecutable });
  }

  const trial = trialOf(options.dryRun || fixed.length === 0 ? tree : overlayTree(tree, replaced));
  const own = judge(trial, gate, gate.config.rules);
  const { judgement, loosened } = request?.guard
    ? guard(workspace, trial, gate, own)
    : { judgement: own, loosened: [] };
  return { ...judgement, workspace, gate, project: trial.project, base: trial.base, loosened, fixed };
}
