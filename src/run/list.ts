import { redactorFor } from '../engine/finding.js';
import { scopeOf } from '../engine/scope.js';
import { reportSkill, type SkillReport } from '../engine/verdicts.js';
import type { HostId } from '../hosts/host.js';
import { HOST_IDS, MEASURED_HOSTS } from '../hosts/index.js';
import { nothingToLint } from './lint.js';
import { projectIn } from './lint-repository.js';
import type { LintOptions } from './options.js';
import { openWorkspaces } from './workspace.js';

export interface SkillList {
  skills: SkillReport[];
  /** The hosts that have a verdict: those that were asked for, or else all that were measured. */
  hosts: readonly HostId[];
}

export async function listSkills(options: LintOptions): Promise<SkillList> {
  const workspaces = await openWorkspaces({ ...options, baseline: false });
  const hosts = options.hosts?.length ? HOST_IDS.filter((id) => options.hosts?.includes(id)) : MEASURED_HOSTS;
  const skills = workspaces.flatMap((workspace) => {
    const gate = workspace.gateIn(workspace.tree);
    const project = projectIn(workspace.tree, workspace, gate);
    const scope = scopeOf(project, gate.config, workspace.root.named);
    const listed = project.skills.filter(({ file }) => scope.has(file.path) && (file.isText || file.obstacle));
    const redactor = redactorFor([project], []);
    return listed.map((skill) => reportSkill(skill, workspace.display(skill.path).file, redactor, hosts));
  });
  if (skills.length === 0) throw nothingToLint(options, 0);
  return { skills, hosts };
}
