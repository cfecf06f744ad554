import { entriesOf, groupBy, isRecord, itemsOf, unique } from '../base/collections.js';
import { oncePer } from '../base/lazy.js';
import { FRONTMATTER_HOOKS } from '../hosts/formats/claude-code.js';
import type { Data, DataPath } from '../parse/data.js';
import type { ConfigSection } from './discovery/find-setup.js';
import type { Project } from './project.js';
import { dataOf } from './reading.js';
import type { Reading, Section } from './types.js';

export interface Handler<Owner extends Section = ConfigSection> {
  section: Owner;
  event: string;
  path: DataPath;
  fields: Record<string, unknown>;
  /** Where its matcher would be: in its group, or in the handler itself where hosts have no groups. */
  matcherPath: DataPath;
}

/** The keys under which some host takes a handler's command. */
export const COMMAND_KEYS: readonly string[] = ['command', 'bash', 'powershell', 'exec', 'commandWindows'];

/** Every reading, with the hooks in frontmatter, which take parsing to find. */
export const readingsOf = oncePer(({ readings, components, isWanted }: Project): Reading[] => [
  ...readings,
  ...components
    .filter(
      ({ file, targets }) =>
        targets.includes('claude-code') &&
        isWanted?.(file) !== false &&
        file.frontmatter.data?.get('hooks') !== undefined,
    )
    .map((component): Reading => {
      const { file, plugin, projectFolder } = component;
      // Claude Code ignores the hooks of a plugin's agent, which is their one finding.
      const isReported = !(plugin && component.kind === 'agent');
      const place = { file, plugin, projectFolder, component, path: [], traits: ['in-frontmatter'] };
      return { ...place, host: 'claude-code', role: 'hooks', format: FRONTMATTER_HOOKS, isReported };
    }),
]);

function eventsPath({ path, format: { hooks }, traits }: Reading, data: Data): DataPath | undefined {
  const isInline = traits.includes('inline');
  if (isInline && hooks?.inline === 'bare') return path;
  if (data.get(...path, 'hooks') !== undefined) return [...path, 'hooks'];
  // Events that lack their wrapper are still checked, so that adding it is the last fix needed.
  const isUnwrapped = !traits.includes('in-settings') && hooks?.events?.some((event) => data.get(event) !== undefined);
  return isInline || isUnwrapped ? path : undefined;
}

function serversPath({ path, part, plugin, traits }: Reading, data: Data): DataPath | undefined {
  const key = part?.key ?? 'mcpServers';
  if (traits.includes('inline')) return path;
  if (data.get(key) !== undefined) return [key];
  // Only a plugin may leave out the wrapper.
  return plugin && isRecord(data.value) && data.get('servers') === undefined ? [] : undefined;
}

/** The map of events or of servers in a reading of hooks or MCP servers. */
export function sectionOf(reading: Reading): Section | undefined {
  const data = dataOf(reading);
  const path = data && (reading.role === 'hooks' ? eventsPath : serversPath)(reading, data);
  return data && path && { file: reading.file, data, path };
}

function sectionsOf(project: Project, role: 'hooks' | 'mcp'): ConfigSection[] {
  const found = (role === 'hooks' ? readingsOf(project) : project.readings).flatMap((reading) => {
    const section = reading.role === role && !reading.missed && sectionOf(reading);
    return section ? { section, reading } : [];
  });
  return [...groupBy(found, ({ section }) => `${section.path.join('.')} ${section.file.path}`).values()].map((same) => {
    const [
      {
        section,
        reading: { plugin, projectFolder, component },
      },
    ] = same;
    const meant = same.filter(({ reading }) => reading.isReported);
    const hosts = unique((meant.length > 0 ? meant : same).map(({ reading }) => reading.host));
    return { ...section, plugin, projectFolder, component, hosts };
  });
}

/** The hooks of every host. */
export const hooksOf = oncePer((project: Project): ConfigSection[] => sectionsOf(project, 'hooks'));

/** The MCP servers of every host. */
export const mcpOf = oncePer((project: Project): ConfigSection[] => sectionsOf(project, 'mcp'));

export const isForClaude = ({ hosts }: ConfigSection): boolean => hosts.includes('claude-code');

export function membersOf({ data, path }: Section): [string, unknown][] {
  return entriesOf(data.get(...path));
}

/** The handlers that are in a group, as Claude Code wants them, whatever their fields are. */
export function handlersOf<Owner extends Section>(section: Owner): Handler<Owner>[] {
  return everyHandlerOf(section).filter(({ path }) => path.length > section.path.length + 2);
}

/** With the handlers that stand directly under their event, as Copilot and Cursor have them. */
export function everyHandlerOf<Owner extends Section>(section: Owner): Handler<Owner>[] {
  return membersOf(section).flatMap(([event, groups]) =>
    itemsOf(groups).flatMap((group, groupIndex) => {
      if (!isRecord(group)) return [];
      const at = [...section.path, event, groupIndex];
      const common = { section, event, matcherPath: [...at, 'matcher'] };
      const inner = itemsOf(group.hooks).flatMap((fields, index) =>
        isRecord(fields) ? { ...common, path: [...at, 'hooks', index], fields } : [],
      );
      const isHandler = group.hooks === undefined || COMMAND_KEYS.some((key) => group[key] !== undefined);
      return isHandler ? [{ ...common, path: at, fields: group }, ...inner] : inner;
    }),
  );
}
