import { redactorFor } from '../engine/finding.js';
import { type PluginReport, reportPlugins } from '../engine/plugin-verdicts.js';
import { scopeOf } from '../engine/scope.js';
import { reportSkill, type SkillReport } from '../engine/verdicts.js';
import type { HostId } from '../hosts/host.js';
import { HOST_IDS, HOSTS, MEASURED_HOSTS } from '../hosts/index.js';
import { nothingToLint } from './lint.js';
import { projectIn } from './lint-repository.js';
import type { LintOptions } from './options.js';
import { openWorkspaces } from './workspace.js';

export interface SkillList {
  skills: SkillReport[];
  plugins: PluginReport[];
  /** The hosts with a verdict on skills: those that were asked for, or else all that were measured. */
  hosts: readonly HostId[];
}

/** Of some hosts only the plugin formats are known. */
const hasSkillVerdicts = (id: HostId): boolean => Object.keys(HOSTS[id].effects).length > 0;

export async function listSkills(options: LintOptions): Promise<SkillList> {
  const workspaces = await openWorkspaces({ ...options, baseline: false });
  const asked = options.hosts?.length ? HOST_IDS.filter((id) => options.hosts?.includes(id)) : undefined;
  const hosts = asked?.filter(hasSkillVerdicts) ?? MEASURED_HOSTS;
  const lists = workspaces.map((workspace) => {
    const gate = workspace.gateIn(workspace.tree);
    const project = projectIn(workspace.tree, workspace, gate);
    const scope = scopeOf(project, gate.config, workspace.root.named);
    const listed = project.skills.filter(({ file }) => scope.has(file.path) && (file.isText || file.obstacle));
    const redactor = redactorFor([project], []);
    const display = (path: string): string => workspace.display(path).file;
    const installs = project.installs.filter(({ manifest, entries }) =>
      [manifest, ...entries].some((reading) => reading && scope.has(reading.file.path)),
    );
    const reporting = { project, known: gate.config.known, hosts: asked ?? HOST_IDS };
    return {
      skills: listed.map((skill) => reportSkill(skill, display(skill.path), redactor, hosts)),
      plugins: reportPlugins(installs, { ...reporting, redactor, display }),
    };
  });
  const [skills, plugins] = [lists.flatMap((list) => list.skills), lists.flatMap((list) => list.plugins)];
  if (skills.length === 0 && plugins.length === 0) throw nothingToLint(options, 0);
  return { skills, plugins, hosts };
}
