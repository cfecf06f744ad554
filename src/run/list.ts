import { redactorFor } from '../engine/finding.js';
import { scopeOf } from '../engine/scope.js';
import { reportSkill, type SkillReport } from '../engine/verdicts.js';
import { nothingToLint } from './lint.js';
import { projectIn } from './lint-repository.js';
import type { LintOptions } from './options.js';
import { openWorkspaces } from './workspace.js';

export async function listSkills(options: LintOptions): Promise<SkillReport[]> {
  const reports = (await openWorkspaces({ ...options, baseline: false })).flatMap((workspace) => {
    const gate = workspace.gateIn(workspace.tree);
    const project = projectIn(workspace.tree, workspace, gate);
    const scope = scopeOf(project, gate.config, workspace.root.named);
    const skills = project.skills.filter(({ file }) => scope.has(file.path) && (file.isText || file.obstacle));
    const redactor = redactorFor([project], []);
    return skills.map((skill) => reportSkill(skill, workspace.display(skill.path).file, redactor));
  });
  if (reports.length === 0) throw nothingToLint(options, 0);
  return reports;
}
