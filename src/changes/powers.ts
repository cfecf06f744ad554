import { isRecord, itemsOf, unique } from '../base/collections.js';
import { COMMAND_KEYS, everyHandlerOf, hooksOf, mcpOf, membersOf } from '../model/hooks.js';
import { loadTimeCommandsOf } from '../model/load-time.js';
import type { Project } from '../model/project.js';
import type { Component, ProjectFile } from '../model/types.js';
import { parsePermissionList } from '../parse/permissions.js';

export const POWER_LABELS = {
  tool: 'Tool permission',
  hook: 'Hook',
  mcp: 'MCP server',
  'load-time': 'Load-time command',
  script: 'Script',
  host: 'Network host',
} as const;

/** Something that a file lets an agent do. */
export interface Power {
  kind: keyof typeof POWER_LABELS;
  file: string;
  what: string;
}

const SCRIPT = /\.(?:sh|bash|zsh|ps1|cmd|bat|nu|py|rb|pl|[cm]?js|ts)$/;
const URL_HOST = /\b(?:https?|wss?):\/\/(?:[^\s/@]{1,200}@)?([a-z\d][a-z\d.-]{2,200})/gi;
const NO_REAL_HOST = /^(?:localhost|127\.)|(?:^|\.)example\.(?:com|org|net)$|^[^.]*$/;

function toolsOf({ kind, data }: Component): string[] {
  if (kind !== 'agent') return parsePermissionList(data?.get('allowed-tools')).map(({ text }) => text);
  const tools = parsePermissionList(data?.get('tools')).map(({ text }) => text);
  const mode = data?.text('permissionMode');
  return [...(tools.length > 0 ? tools : ['every tool']), ...(mode ? [`permissionMode: ${mode}`] : [])];
}

function hostsOf({ text }: ProjectFile): string[] {
  const hosts = [...text.matchAll(URL_HOST)].map(([, host = '']) => host.toLowerCase().replace(/\.$/, ''));
  return unique(hosts).filter((host) => !NO_REAL_HOST.test(host));
}

function describe(fields: unknown): string {
  if (!isRecord(fields)) return '';
  const { args, url, httpUrl, prompt, tool } = fields;
  const commands = COMMAND_KEYS.flatMap((key) => fields[key] ?? []);
  const parts = [...(commands.length > 0 ? commands : [url ?? httpUrl ?? prompt ?? tool]), ...itemsOf(args)];
  return parts.filter((part) => typeof part === 'string').join(' ');
}

/** The powers in those files of a project that pass the test. */
export function powersOf(project: Project, includes: (path: string) => boolean): Power[] {
  const powers: Power[] = [];
  const add = (kind: Power['kind'], { path }: ProjectFile, things: string[]): void => {
    for (const what of things) powers.push({ kind, file: path, what });
  };
  const included = <T extends { file: ProjectFile }>(items: readonly T[]): T[] =>
    items.filter(({ file }) => includes(file.path));
  for (const component of included(project.components)) {
    add('tool', component.file, toolsOf(component));
    add(
      'load-time',
      component.file,
      loadTimeCommandsOf(component).map(({ text }) => text),
    );
  }
  for (const { file } of included(project.configs)) {
    const mode = file.data?.text('permissions', 'defaultMode');
    add('tool', file, [
      ...itemsOf(file.data?.get('permissions', 'allow')).map(String),
      ...(mode ? [`defaultMode: ${mode}`] : []),
    ]);
  }
  for (const section of included(hooksOf(project))) {
    add(
      'hook',
      section.file,
      everyHandlerOf(section).map(
        ({ event, fields, matcherPath }) =>
          `${`${event} ${section.data.text(...matcherPath) ?? ''}`.trim()}: ${describe(fields)}`,
      ),
    );
  }
  for (const section of included(mcpOf(project))) {
    add(
      'mcp',
      section.file,
      membersOf(section).map(([name, fields]) => `${name}: ${describe(fields)}`),
    );
  }
  for (const file of project.shipped.filter(
    (each) => includes(each.path) && ['runs', 'loaded', 'bundled'].includes(each.reach),
  )) {
    if (file.reach === 'runs' || SCRIPT.test(file.path) || file.text.startsWith('#!')) add('script', file, ['new']);
    add('host', file, hostsOf(file));
  }
  return powers;
}
