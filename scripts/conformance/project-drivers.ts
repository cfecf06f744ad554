import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CLAUDE_ARGUMENTS, replyWith } from './drivers.js';
import { askGemini, startCodex, startCopilot } from './plugin-drivers.js';
import { type ProjectProbe, writeFiles } from './plugin-probes.js';
import type { Sandbox } from './sandbox.js';

/** Gives the probes that the host loads as they were meant. */
export type ProjectDriver = (sandbox: Sandbox, probes: ProjectProbe[]) => Promise<ProjectProbe[]>;

const filesOf = (probes: ProjectProbe[]): Record<string, string> =>
  Object.fromEntries(probes.map(({ path, text }) => [path, text]));

/** Each probe is a rule that was meant for some paths, so it must be held back when a session starts. */
const claudeCode: ProjectDriver = async (sandbox, probes) => {
  writeFiles(sandbox.project, { ...filesOf(probes), 'CLAUDE.md': 'Shows that the host ran.\n' });
  const lines = ['initialize', 'get_context_usage'].map((subtype) => ({
    type: 'control_request',
    request_id: subtype,
    request: { subtype },
  }));
  const until = '"request_id":"get_context_usage"';
  const output = await sandbox.run('claude', CLAUDE_ARGUMENTS, { lines, until });
  const { memoryFiles } = replyWith<{ response: { response: { memoryFiles: { path: string }[] } } }>(output, until)
    .response.response;
  if (memoryFiles.length === 0) throw new Error('Claude Code did not load CLAUDE.md.');
  return probes.filter((probe) => !memoryFiles.some(({ path }) => path.endsWith(probe.path)));
};

const codex: ProjectDriver = async (sandbox, probes) => {
  writeFiles(sandbox.project, filesOf(probes));
  sandbox.writeAtHome('.codex/config.toml', `[projects.${JSON.stringify(sandbox.project)}]\ntrust_level = "trusted"\n`);
  const rpc = await startCodex(sandbox);
  await rpc.get('thread/start', { cwd: sandbox.project });
  await rpc.get('skills/list', { cwds: [sandbox.project] });
  await rpc.close();
  const warnings = JSON.stringify(rpc.notifications);
  return probes.filter(({ path }) => !warnings.includes(path));
};

const gemini: ProjectDriver = async (sandbox, probes) => {
  for (const probe of probes) writeFiles(join(sandbox.project, probe.id), filesOf([probe]));
  const fates = await askGemini(
    sandbox,
    'projects',
    probes.map(({ id }) => join(sandbox.project, id)),
  );
  return probes.filter((_, index) => Object.values(fates[index] ?? {}).includes(1));
};

const copilot: ProjectDriver = async (sandbox, probes) => {
  sandbox.writeAtHome('.copilot/config.json', JSON.stringify({ trustedFolders: [sandbox.project] }));
  writeFiles(sandbox.project, filesOf(probes));
  const rpc = startCopilot(sandbox);
  const params = { projectPaths: [sandbox.project] };
  const { agents } = await rpc.get<{ agents: object[] }>('agents.discover', params);
  const { hooks } = await rpc.get<{ hooks: object[] }>('hooks.discover', params);
  const { sources } = await rpc.get<{ sources: { applyTo?: string[] }[] }>('instructions.discover', params);
  await rpc.close();
  const listed = JSON.stringify([agents, hooks, sources.filter(({ applyTo }) => applyTo?.length)]);
  return probes.filter(({ path }) => listed.includes(basename(path)));
};

type Definitions = Record<string, { description?: string } | undefined>;

/** It names only the first file that stops it, so that one goes and it starts again. Each probe has a description. */
const opencode: ProjectDriver = async (sandbox, probes) => {
  writeFiles(sandbox.project, filesOf(probes));
  for (;;) {
    const output = await sandbox.run('opencode', ['debug', 'config']);
    const stopper = probes.find(({ path }) => sandbox.errors.includes(path));
    if (stopper) {
      rmSync(join(sandbox.project, stopper.path));
      continue;
    }
    const { agent, command } = JSON.parse(output) as { agent?: Definitions; command?: Definitions };
    return probes.filter(({ id }) => (agent?.[id] ?? command?.[id])?.description !== undefined);
  }
};

export const PROJECT_DRIVERS: Record<string, ProjectDriver> = {
  'claude-code': claudeCode,
  codex,
  gemini,
  copilot,
  opencode,
};
