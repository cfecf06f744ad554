import { isRecord, unique } from '../../base/collections.js';
import { joinPath, nameOf, parentOf } from '../../base/paths.js';
import { EVENTS } from '../../hosts/names.js';
import { pathsUnder, resolve } from '../../tree/resolve.js';
import { ComponentFile } from '../component.js';
import type { Files } from '../file.js';
import type { Component, ComponentKind, Plugin, ProjectFile, Section } from '../types.js';

/** A file of hooks, MCP servers or settings. */
export interface ConfigFile {
  kind: 'hooks' | 'mcp' | 'settings';
  file: ProjectFile;
  plugin?: Plugin;
  /** The folder that holds `.claude`, for a project's own file. */
  projectFolder?: string;
}

export interface Setup {
  components: Component[];
  configs: ConfigFile[];
  /** Commands with an extension that Claude Code does not load. */
  misnamedCommands: ProjectFile[];
}

const FOLDERS: { kind: ComponentKind; folder: string; field: string }[] = [
  { kind: 'agent', folder: 'agents', field: 'agents' },
  { kind: 'command', folder: 'commands', field: 'commands' },
  { kind: 'output-style', folder: 'output-styles', field: 'outputStyles' },
];

const WORKFLOW_NAME = /\bmeta ?= ?\{[^{}]{0,2000}?\bname: ?["'`]([\w-]{1,64})/;

type Owner = Pick<ConfigFile, 'plugin' | 'projectFolder'>;

function filesAt(files: Files, path: string): string[] {
  const target = resolve(files.tree, path);
  if (target.kind === 'folder') return [...pathsUnder(files.tree, target.path)];
  return target.kind === 'file' ? [target.path] : [];
}

function addComponents(files: Files, setup: Setup, kind: ComponentKind, locations: string[], owner: Owner): void {
  for (const path of unique(locations.flatMap((location) => filesAt(files, location)))) {
    if (kind === 'command' && /\.(?:markdown|mdx)$/.test(path)) setup.misnamedCommands.push(files.get(path));
    if (!path.endsWith('.md') || /^(?:readme|claude|agents)\.md$/i.test(nameOf(path))) continue;
    const file = files.find(path) ?? files.get(path);
    // A skill keeps prompts for its own use in folders of these names.
    const inSkill = file.skill !== undefined && file.skill.folder !== (owner.plugin?.root ?? owner.projectFolder);
    // A plugin can bundle the files of one that is nested in it.
    if (file.component && file.component.plugin !== owner.plugin) owner.plugin?.borrowed.push(file.component);
    if (file.component || inSkill) continue;
    file.component = Object.assign(new ComponentFile(kind, file), owner);
    owner.plugin?.components.push(file.component);
    setup.components.push(file.component);
  }
}

function addConfig(files: Files, setup: Setup, kind: ConfigFile['kind'], paths: string[], owner: Owner): void {
  for (const path of unique(paths)) {
    const entry = files.tree.list(resolve(files.tree, parentOf(path)).path ?? '.git')?.get(nameOf(path));
    const file = entry === undefined || entry === 'folder' ? undefined : (files.find(path) ?? files.get(path));
    if (!file || file.isConfig) continue;
    file.isConfig = true;
    setup.configs.push({ kind, file, ...owner });
  }
}

/** A workflow is a script that is invoked like a command, by the name in its `meta`. */
function workflowNames(files: Files, locations: string[]): string[] {
  return locations
    .flatMap((location) => filesAt(files, location))
    .filter((path) => /\.m?[jt]s$/.test(path))
    .map((path) => WORKFLOW_NAME.exec(files.get(path).text)?.[1] ?? nameOf(path).replace(/\.\w+$/, ''));
}

/** Visual Studio reads a file of the same name with its servers under another key, and so do other hosts' plugins. */
function isClaudeMcpFile(files: Files, path: string, otherRoots: ReadonlySet<string>): boolean {
  const beside = files.tree.list(parentOf(path));
  if (beside?.has('.claude') || beside?.has('CLAUDE.md')) return true;
  return !otherRoots.has(parentOf(path)) && files.get(path).data?.get('servers') === undefined;
}

/** Finds Claude Code's agents, commands, output styles, hooks, settings and MCP servers: in plugins and in `.claude`. */
export function findSetup(files: Files, plugins: Iterable<Plugin>, paths: readonly string[]): Setup {
  const setup: Setup = { components: [], configs: [], misnamedCommands: [] };
  const innermostFirst = [...plugins].sort((left, right) => right.root.length - left.root.length);
  for (const plugin of innermostFirst.filter(({ isForClaude }) => isForClaude)) {
    const locations = (standard: string, field: string): string[] => [
      joinPath(plugin.root, standard),
      ...plugin.declaredPaths(field),
    ];
    for (const { kind, folder, field } of FOLDERS)
      addComponents(files, setup, kind, locations(folder, field), { plugin });
    plugin.workflows.push(...workflowNames(files, locations('workflows', 'workflows')));
    addConfig(files, setup, 'hooks', locations('hooks/hooks.json', 'hooks'), { plugin });
    addConfig(
      files,
      setup,
      'mcp',
      locations('.mcp.json', 'mcpServers').filter((path) => path.endsWith('.json')),
      { plugin },
    );
  }
  const dotFolders = paths.flatMap((path) => /^(?:.*?\/)??\.claude(?=\/)/s.exec(path)?.[0] ?? []);
  for (const dotFolder of unique(dotFolders)) {
    const owner = { projectFolder: parentOf(dotFolder) };
    for (const { kind, folder } of FOLDERS) addComponents(files, setup, kind, [`${dotFolder}/${folder}`], owner);
    const settings = ['settings.json', 'settings.local.json'].map((name) => `${dotFolder}/${name}`);
    addConfig(
      files,
      setup,
      'settings',
      settings.filter((path) => paths.includes(path)),
      owner,
    );
  }
  const otherRoots = new Set(innermostFirst.filter(({ isForClaude }) => !isForClaude).map(({ root }) => root));
  for (const path of paths.filter(
    (candidate) => nameOf(candidate) === '.mcp.json' && isClaudeMcpFile(files, candidate, otherRoots),
  )) {
    addConfig(files, setup, 'mcp', [path], { projectFolder: parentOf(path) });
  }
  return setup;
}

/** A map of hook events or of MCP servers, wherever it is written. */
export interface ConfigSection extends Section, Owner {
  /** The skill, command or agent whose frontmatter holds it. */
  component?: Component;
}

function inlineSections(plugins: readonly Plugin[], key: string): ConfigSection[] {
  return plugins.flatMap((plugin) =>
    plugin.declarations
      .filter(({ data, path }) => isRecord(data.get(...path, key)))
      .map(({ file, data, path }) => ({ file, data, path: [...path, key], plugin })),
  );
}

export function hookSections(
  configs: readonly ConfigFile[],
  plugins: readonly Plugin[],
  components: readonly Component[],
): ConfigSection[] {
  const inFiles = configs.filter(({ kind }) => kind !== 'mcp').map((config) => ({ ...config, component: undefined }));
  const inFrontmatter = components
    .filter(({ targets, data }) => targets.includes('claude-code') && data?.get('hooks') !== undefined)
    .map((component) => ({
      file: component.file,
      plugin: component.plugin,
      projectFolder: component.projectFolder,
      component,
    }));
  const sections = [...inFiles, ...inFrontmatter].flatMap(({ file, plugin, projectFolder, component }) => {
    const { data } = file;
    // Events that lack their wrapper are still checked, so that adding it is the last fix needed.
    const isUnwrapped = !component && plugin && EVENTS.some((event) => data?.get(event) !== undefined);
    const path = data?.get('hooks') === undefined ? isUnwrapped && [] : ['hooks'];
    return data && path ? { file, data, path, plugin, projectFolder, component } : [];
  });
  return [...sections, ...inlineSections(plugins, 'hooks')];
}

export function mcpSections(configs: readonly ConfigFile[], plugins: readonly Plugin[]): ConfigSection[] {
  const inFiles = configs.flatMap(({ kind, file, plugin, projectFolder }): ConfigSection[] => {
    const data = kind === 'mcp' ? file.data : undefined;
    if (!data || !isRecord(data.value)) return [];
    if (data.get('mcpServers') !== undefined) return [{ file, data, path: ['mcpServers'], plugin, projectFolder }];
    // Only a plugin may leave out the wrapper.
    return plugin && data.get('servers') === undefined ? [{ file, data, path: [], plugin }] : [];
  });
  return [...inFiles, ...inlineSections(plugins, 'mcpServers')];
}
