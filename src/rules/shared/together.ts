import { parentOf } from '../../base/paths.js';
import { isSkill } from '../../model/component.js';
import type { Component } from '../../model/types.js';

/** A key that is equal for components that are installed together. */
export function installKey(component: Component): string {
  if (!isSkill(component))
    return component.plugin ? `plugin ${component.plugin.root}` : `project ${component.projectFolder}`;
  const [{ skillsFolder, folder, listed }] = component.places;
  const { plugin } = component;
  // Several marketplace entries can share one folder, and each then installs only the skills that it lists.
  const entry = listed && plugin && plugin.entries.length > 1 && plugin.entryListing(folder);
  if (entry) return `plugin ${plugin.root} ${entry.name}`;
  const inPlugin = plugin && (listed || (skillsFolder !== undefined && parentOf(skillsFolder) === plugin.root));
  return inPlugin ? `plugin ${plugin.root}` : `folder ${skillsFolder ?? parentOf(folder)}`;
}
