import { groupBy, itemsOf } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { nameOf } from '../../base/paths.js';
import type { Span } from '../../base/span.js';
import type { Project } from '../../model/project.js';
import type { Component, Plugin, ProjectFile } from '../../model/types.js';
import { hitsIn } from '../shared/prose.js';

export function namesOf(components: readonly Component[]): Set<string> {
  return new Set(components.flatMap(({ name, defaultName }) => [name, defaultName]));
}

export const pluginsByName = oncePer(({ plugins }: Project) => {
  const named = plugins.flatMap((plugin) =>
    [plugin.name, ...plugin.entries.map(({ name }) => name)].map((name) => ({ name, plugin })),
  );
  return new Map(
    [...groupBy(named, ({ name }) => name)].map(([name, group]) => [
      name,
      [...new Set(group.map(({ plugin }) => plugin))],
    ]),
  );
});

export const namesInPlugin = oncePer(
  ({ components, borrowed, skillPaths, workflows }: Plugin) =>
    new Set([...namesOf([...components, ...borrowed]), ...[...skillPaths].map(nameOf), ...workflows]),
);

export interface QualifiedName {
  plugins: Plugin[];
  prefix: string;
  name: string;
  span: Span;
}

// It starts at the colon and looks back, which is much quicker than trying every word.
const QUALIFIED =
  /:(?=:?[a-z])(?<=[`"'\s(*]\/?([a-z][a-z\d-]{1,60}):):?((?:[a-z][a-z\d-]{0,60}:){0,3}[a-z][a-z\d-]{1,60})(?![\w/*<{@=-]|[.:]\w)/g;

/** Mentions such as `/plugin:command`, where the plugin is one of this repository. */
export const qualifiedNamesIn = (project: Project, file: ProjectFile): QualifiedName[] =>
  project.plugins.length === 0
    ? []
    : [...hitsIn(file, QUALIFIED, file.markdown.start)].flatMap(({ match: [, prefix = '', rest = ''], span }) => {
        const plugins = pluginsByName(project).get(prefix);
        return plugins
          ? {
              plugins,
              prefix,
              name: rest.slice(rest.lastIndexOf(':') + 1),
              span: { ...span, start: span.start - prefix.length },
            }
          : [];
      });

export function dependsOn(plugin: Plugin, name: string): boolean {
  const dependencies = plugin.declarations.flatMap(({ data, path }) => itemsOf(data.get(...path, 'dependencies')));
  return dependencies.some((dependency) => JSON.stringify(dependency).includes(`"${name}`));
}
