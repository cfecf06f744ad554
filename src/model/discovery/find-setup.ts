import { groupBy, unique } from '../../base/collections.js';
import { joinPath, nameOf } from '../../base/paths.js';
import { escapeRegExp } from '../../base/words.js';
import type { Role } from '../../hosts/format.js';
import type { HostId } from '../../hosts/host.js';
import { HOST_IDS, HOSTS, isOwnPath } from '../../hosts/index.js';
import { pathsUnder, resolve } from '../../tree/resolve.js';
import type { Tree } from '../../tree/tree.js';
import { ComponentFile } from '../component.js';
import type { Files } from '../file.js';
import type { Component, Install, Plugin, ProjectFile, Reading, Section } from '../types.js';
import { findInstalls, type Search } from './find-installs.js';
import { readingsAt } from './find-parts.js';

/** One of Claude Code's files of hooks, MCP servers or settings. */
export interface ConfigFile {
  kind: 'hooks' | 'mcp' | 'settings';
  file: ProjectFile;
  plugin?: Plugin;
  /** The folder that holds `.claude`, for a project's own file. */
  projectFolder?: string;
}

/** A map of hook events or of MCP servers, wherever it is written. */
export interface ConfigSection extends Section, Pick<ConfigFile, 'plugin' | 'projectFolder'> {
  /** The skill, command or agent whose frontmatter holds it. */
  component?: Component;
  /** The hosts whose contract it follows: those that read it and that it was made for, or else all that read it. */
  hosts: HostId[];
}

export interface Setup {
  /** Claude Code's agents, commands and output styles. */
  components: Component[];
  configs: ConfigFile[];
  misnamedCommands: ProjectFile[];
  readings: Reading[];
  installs: Install[];
}

const WORKFLOW_NAME = /\bmeta ?= ?\{[^{}]{0,2000}?\bname: ?["'`]([\w-]{1,64})/;

const PROJECT_NAMES = unique(
  HOST_IDS.flatMap((host) =>
    HOSTS[host].formats.project.flatMap(({ at }) => at.map((path) => path.split('/', 1)[0] as string)),
  ),
);
const PROJECT_NAME = new RegExp(`(?:^|/)(?:${PROJECT_NAMES.map(escapeRegExp).join('|')})(?=/|$)`);

const isComponentRole = (role: Role): role is 'agent' | 'command' | 'output-style' =>
  role === 'agent' || role === 'command' || role === 'output-style';
const isConfigRole = (role: Role): role is ConfigFile['kind'] =>
  role === 'hooks' || role === 'mcp' || role === 'settings';

/** A workflow is a script that is invoked like a command, by the name in its `meta`. */
function workflowNames(files: Files, plugin: Plugin): string[] {
  return [joinPath(plugin.root, 'workflows'), ...plugin.declaredPaths('workflows')]
    .map((location) => resolve(files.tree, location))
    .flatMap(({ kind, path }) => (kind === 'folder' ? pathsUnder(files.tree, path) : kind === 'file' ? path : []))
    .filter((path) => /\.m?[jt]s$/.test(path))
    .map((path) => WORKFLOW_NAME.exec(files.get(path).text)?.[1] ?? nameOf(path).replace(/\.\w+$/, ''));
}

export const isClaudeProject = (tree: Tree, folder: string): boolean =>
  ['.claude', 'CLAUDE.md'].some((name) => tree.list(folder)?.has(name));

/** Visual Studio reads a file of the same name with its servers under another key, and so do other hosts' plugins. */
function isClaudeMcpFile({ files, plugins }: Search, { file, projectFolder = '' }: Reading): boolean {
  if (isClaudeProject(files.tree, projectFolder)) return true;
  const isOtherPlugin = plugins.byRoot.get(projectFolder)?.isForClaude === false;
  return !isOtherPlugin && file.data?.get('servers') === undefined;
}

function projectReadings(search: Search, paths: readonly string[]): Reading[] {
  const { files, hosts } = search;
  const marked = paths.filter((path) => PROJECT_NAME.test(path));
  const kept = new Set(marked);
  const folders = unique(marked.map((path) => path.slice(0, path.search(PROJECT_NAME))));
  const exists = (path: string): boolean => resolve(files.tree, path).path !== undefined;
  const readingsIn = (projectFolder: string, host: HostId): Reading[] => {
    const { project, own } = HOSTS[host].formats;
    const isMeant = hosts ? hosts.includes(host) : own.some((path) => exists(joinPath(projectFolder, path)));
    return project.flatMap((part) =>
      part.at.flatMap((at) => {
        const location = joinPath(projectFolder, at);
        if (!part.takes && !kept.has(location)) return [];
        const isOwn = isOwnPath(host, at);
        const owner = { host, projectFolder, isReported: isOwn || isMeant, traits: isOwn ? [] : ['visiting'] };
        return readingsAt(files, part, [location], owner);
      }),
    );
  };
  return folders
    .flatMap((folder) => HOST_IDS.flatMap((host) => readingsIn(folder, host)))
    .filter((reading) => nameOf(reading.file.path) !== '.mcp.json' || isClaudeMcpFile(search, reading));
}

/** A file that one host meets twice in the same role counts once, for the owner that came first. */
function withoutRepeats(readings: Reading[]): Reading[] {
  const keyOf = ({ host, role, file, path }: Reading): string => `${host} ${role} ${path.join('.')} ${file.path}`;
  return [...groupBy(readings, keyOf).values()].map((same) => same.find(({ isReported }) => isReported) ?? same[0]);
}

/** A default folder that one manifest replaces may be kept for another host, and is then that host's alone. */
function withoutHandedOver(readings: Reading[]): Reading[] {
  const read = new Set(readings.filter(({ missed, isReported }) => isReported && !missed).map(({ file }) => file));
  const own = new Set(readings.filter(({ missed, host }) => host === 'claude-code' && !missed).map(({ file }) => file));
  return readings.filter(({ missed, file }) => missed !== 'replaced' || !read.has(file) || own.has(file));
}

function addComponent(setup: Setup, { role, file, plugin, projectFolder }: Reading): void {
  if (!isComponentRole(role)) return;
  if (file.component && file.component.plugin !== plugin) plugin?.borrowed.push(file.component);
  if (file.component) return;
  file.component = Object.assign(new ComponentFile(role, file), plugin ? { plugin } : { projectFolder });
  plugin?.components.push(file.component);
  setup.components.push(file.component);
}

function addConfig(setup: Setup, { role, file, path, plugin, projectFolder }: Reading): void {
  if (!isConfigRole(role) || path.length > 0 || file.isConfig) return;
  file.isConfig = true;
  setup.configs.push({ kind: role, file, ...(plugin ? { plugin } : { projectFolder }) });
}

/** A target host loads the file, or any host would run commands from it. */
export const isLoaded = ({ role, missed, isReported }: Reading): boolean =>
  !missed && (isReported || role === 'hooks' || role === 'mcp');

/** A host that only looks into another host's project folder is a target there when the user names it. */
const isTarget = ({ isReported, traits }: Reading): boolean => isReported && !traits.includes('visiting');

/** Finds what hosts read besides skills: manifests, agents, commands, rules, hooks, settings and MCP servers. */
export function findSetup(search: Search, paths: readonly string[]): Setup {
  const { installs, readings: inPlugins } = findInstalls(search);
  const all = [...withoutHandedOver(inPlugins), ...projectReadings(search, paths)];
  const setup: Setup = { components: [], configs: [], misnamedCommands: [], readings: withoutRepeats(all), installs };
  for (const reading of all.filter(({ host }) => host === 'claude-code')) {
    if (reading.missed === 'misnamed' && reading.role === 'command') setup.misnamedCommands.push(reading.file);
    if (reading.missed === 'misnamed') continue;
    addComponent(setup, reading);
    addConfig(setup, reading);
  }
  for (const { host, plugin } of installs) {
    if (host === 'claude-code') plugin.workflows.push(...workflowNames(search.files, plugin));
  }
  for (const [file, readings] of groupBy(setup.readings, (reading) => reading.file)) {
    if (file.component?.kind !== 'skill')
      file.targets = search.hosts ?? unique(readings.filter(isTarget).map(({ host }) => host));
    file.isConfig ||= readings.some(
      (reading) => isLoaded(reading) && !isComponentRole(reading.role) && reading.role !== 'rule',
    );
  }
  return setup;
}
