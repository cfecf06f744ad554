import { entriesOf, isRecord, itemsOf } from '../base/collections.js';
import { oncePer } from '../base/lazy.js';
import type { DataPath } from '../parse/data.js';
import { type ConfigSection, hookSections, mcpSections } from './discovery/find-setup.js';
import type { Project } from './project.js';

export interface Handler {
  section: ConfigSection;
  event: string;
  path: DataPath;
  fields: Record<string, unknown>;
}

export const hooksOf = oncePer((project: Project): ConfigSection[] =>
  hookSections(project.configs, project.plugins, project.components),
);

export const mcpOf = oncePer((project: Project): ConfigSection[] => mcpSections(project.configs, project.plugins));

export function membersOf({ data, path }: ConfigSection): [string, unknown][] {
  return entriesOf(data.get(...path));
}

/** The handlers that are in the right place, whatever their fields are. */
export function handlersOf(section: ConfigSection): Handler[] {
  return membersOf(section).flatMap(([event, groups]) =>
    itemsOf(groups).flatMap((group, groupIndex) =>
      itemsOf(isRecord(group) && group.hooks).flatMap((fields, index) =>
        isRecord(fields) ? { section, event, path: [...section.path, event, groupIndex, 'hooks', index], fields } : [],
      ),
    ),
  );
}
