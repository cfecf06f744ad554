import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CLAUDE_ARGUMENTS, replyWith } from './drivers.js';
import type { Fate } from './plugin-probes.js';
import { Rpc } from './rpc.js';
import type { Sandbox } from './sandbox.js';

/** A plugin's folder, and the repository whose marketplaces may list it. Both are absolute. */
export interface Sample {
  repository: string;
  folder: string;
}

/** Gives no fate for a plugin that the host cannot be asked to install. */
export type PluginDriver = (sandbox: Sandbox, samples: Sample[]) => Promise<Map<Sample, Fate>>;

interface MarketplaceFile {
  name?: string;
  metadata?: { pluginRoot?: string };
  plugins?: { name: string; source?: string | { path?: string; source?: string } }[];
}

function readJson<T>(path: string): T | undefined {
  try {
    return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) as T;
  } catch {
    return undefined;
  }
}

/** The one entry that names the plugin's folder, in the first of these marketplaces that exists. */
function entryOf({ repository, folder }: Sample, paths: string[]): { file: string; name: string } | undefined {
  const file = paths.map((path) => join(repository, path)).find(existsSync);
  const { plugins = [], metadata } = (file && readJson<MarketplaceFile>(file)) || {};
  const names = plugins.flatMap(({ name, source }) => {
    const path = typeof source === 'string' ? source : source?.source === 'local' && source.path;
    return path && ['', metadata?.pluginRoot ?? ''].some((root) => resolve(repository, root, path) === folder)
      ? name
      : [];
  });
  return file && new Set(names).size === 1 ? { file, name: names[0] as string } : undefined;
}

export async function startCodex(sandbox: Sandbox): Promise<Rpc> {
  const rpc = new Rpc(sandbox.start('codex', ['app-server'], ['pipe', 'pipe', 'ignore']), 'lines');
  await rpc.get('initialize', { clientInfo: { name: 'conformance', version: '1' } });
  rpc.send({ method: 'initialized' });
  return rpc;
}

export const startCopilot = (sandbox: Sandbox): Rpc =>
  new Rpc(
    sandbox.start('copilot', ['--headless', '--no-auto-update', '--stdio'], ['pipe', 'pipe', 'ignore']),
    'headers',
  );

/** Asks about one plugin at a time, so that all that a host lists from plugins is that plugin's. */
async function oneByOne(
  rpc: Rpc,
  samples: Sample[],
  observe: (sample: Sample) => Promise<Fate | undefined>,
): Promise<Map<Sample, Fate>> {
  const fates = new Map<Sample, Fate>();
  try {
    for (const sample of samples) {
      const fate = await observe(sample);
      if (fate) fates.set(sample, fate);
    }
  } finally {
    await rpc.close();
  }
  return fates;
}

const codex: PluginDriver = async (sandbox, samples) => {
  const rpc = await startCodex(sandbox);
  const listOf = async (kind: 'skills' | 'hooks'): Promise<{ pluginId?: string; path?: string }[]> => {
    const { data } = await rpc.get<{ data: Record<string, { pluginId?: string }[]>[] }>(`${kind}/list`, {
      cwds: [sandbox.project],
      forceReload: true,
    });
    return data.flatMap((folder) => folder[kind] ?? []).filter(({ pluginId }) => pluginId);
  };
  return oneByOne(rpc, samples, async (sample) => {
    const entry = entryOf(
      sample,
      ['.agents/plugins', '.claude-plugin', '.cursor-plugin'].map((folder) => `${folder}/marketplace.json`),
    );
    if (!entry) return undefined;
    const { result: added } = await rpc.ask<{ marketplaceName: string }>('marketplace/add', {
      source: sample.repository,
    });
    if (!added) return 'refused';
    const { error } = await rpc.ask('plugin/install', { marketplacePath: entry.file, pluginName: entry.name });
    const [skills, hooks] = [await listOf('skills'), await listOf('hooks')];
    if (!error) await rpc.get('plugin/uninstall', { pluginId: `${entry.name}@${added.marketplaceName}` });
    await rpc.get('marketplace/remove', added);
    const command = skills.filter(({ path }) => path?.includes('/migrated-command-skills/')).length;
    return error ? 'refused' : { skill: skills.length - command, command, hook: hooks.length };
  });
};

const copilot: PluginDriver = (sandbox, samples) => {
  const rpc = startCopilot(sandbox);
  const listOf = async (kind: 'skills' | 'agents' | 'hooks'): Promise<{ path?: string }[]> => {
    const found = await rpc.get<Record<string, { source?: string; origin?: string; path?: string }[]>>(
      `${kind}.discover`,
      { projectPaths: [sandbox.project] },
    );
    return (found[kind] ?? []).filter(({ source, origin }) => (origin ?? source) === 'plugin');
  };
  return oneByOne(rpc, samples, async (sample) => {
    const entry = entryOf(
      sample,
      ['.', '.plugin', '.github/plugin', '.claude-plugin'].map((folder) => `${folder}/marketplace.json`),
    );
    if (!entry) return undefined;
    const { result: added } = await rpc.ask<{ name: string }>('plugins.marketplaces.add', {
      source: sample.repository,
    });
    if (!added) return 'refused';
    const name = `${entry.name}@${added.name}`;
    const { error } = await rpc.ask('plugins.install', { source: name });
    const [skills, agents, hooks] = [await listOf('skills'), await listOf('agents'), await listOf('hooks')];
    if (!error) await rpc.get('plugins.uninstall', { name });
    await rpc.get('plugins.marketplaces.remove', { name: added.name, force: true });
    const skill = skills.filter(({ path }) => path?.endsWith('/SKILL.md')).length;
    return error ? 'refused' : { skill, command: skills.length - skill, agent: agents.length, hook: hooks.length };
  });
};

/** Runs `gemini-loader.mjs` on extensions or projects. */
export async function askGemini(sandbox: Sandbox, kind: 'extensions' | 'projects', folders: string[]): Promise<Fate[]> {
  const bundle = pathToFileURL(join(sandbox.modules, '@google/gemini-cli/bundle/')).href;
  const output = await sandbox.run('node', [
    resolve('scripts/conformance/gemini-loader.mjs'),
    bundle,
    kind,
    ...folders,
  ]);
  return replyWith<{ fates: Fate[] }>(output, '{"fates":').fates;
}

const gemini: PluginDriver = async (sandbox, samples) => {
  const extensions = samples.filter(({ folder }) => existsSync(join(folder, 'gemini-extension.json')));
  if (extensions.length === 0) return new Map();
  const fates = await askGemini(
    sandbox,
    'extensions',
    extensions.map(({ folder }) => folder),
  );
  return new Map(extensions.map((sample, index) => [sample, fates[index] as Fate]));
};

interface Reloaded {
  plugins: { name: string; path: string }[];
  agents: { name: string }[];
}

/** Its listing does not tell skills from commands, hides some of each, and shows no hooks. So agents alone are counted. */
const claudeCode: PluginDriver = async (sandbox, samples) => {
  sandbox.writeAtHome('.claude/settings.json', JSON.stringify({ disableAllHooks: true }));
  const nameOf = ({ folder }: Sample): unknown =>
    readJson<{ name?: string }>(join(folder, '.claude-plugin/plugin.json'))?.name;
  let waiting = samples.filter(({ folder }) => existsSync(join(folder, '.claude-plugin/plugin.json')));
  const fates = new Map<Sample, Fate>();
  while (waiting.length > 0) {
    // One run holds one plugin of each name.
    const batch = [...new Map(waiting.map((sample) => [nameOf(sample), sample])).values()];
    waiting = waiting.filter((sample) => !batch.includes(sample));
    const lines = ['initialize', 'reload_plugins'].map((subtype) => ({
      type: 'control_request',
      request_id: subtype,
      request: { subtype },
    }));
    const folders = batch.flatMap(({ folder }) => ['--plugin-dir', folder]);
    const until = '"request_id":"reload_plugins"';
    const output = await sandbox.run('claude', [...CLAUDE_ARGUMENTS, '--strict-mcp-config', ...folders], {
      lines,
      until,
    });
    const { plugins, agents } = replyWith<{ response: { response: Reloaded } }>(output, until).response.response;
    for (const sample of batch) {
      const name = plugins.find(({ path }) => path === sample.folder)?.name;
      fates.set(
        sample,
        name === undefined ? 'refused' : { agent: agents.filter((agent) => agent.name.startsWith(`${name}:`)).length },
      );
    }
  }
  return fates;
};

export const PLUGIN_DRIVERS: Record<string, PluginDriver> = { 'claude-code': claudeCode, codex, gemini, copilot };
