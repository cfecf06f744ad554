import { isRecord, itemsOf } from '../base/collections.js';
import { isWithin, joinPath, nameOf } from '../base/paths.js';
import type { MarketplaceFormat } from '../hosts/format.js';
import type { DataPath } from '../parse/data.js';
import type { Component, Manifest, MarketplaceEntry, Plugin, ProjectFile, Section } from './types.js';

/** The strings of a field that takes one path or a list of them, each with its place in the data. */
export function pathsAt({ data, path }: Section, key: string): { text: string; path: DataPath }[] {
  const value = data.get(...path, key);
  if (typeof value === 'string') return [{ text: value, path: [...path, key] }];
  if (!Array.isArray(value)) return [];
  return value.flatMap((text, index) => (typeof text === 'string' ? [{ text, path: [...path, key, index] }] : []));
}

export function wholeFile(file: ProjectFile): Section[] {
  return file.data && isRecord(file.data.value) ? [{ file, data: file.data, path: [] }] : [];
}

/** A `plugin.json` with the Agent Plugins `$schema`. The text decides, so that one with a syntax error still counts. */
export function isPortable({ data, text }: ProjectFile): boolean {
  return data
    ? data.text('$schema')?.includes('agent-plugins.org') === true
    : /"\$schema": ?"[^"\n]{0,20}agent-plugins\.org/.test(text);
}

/** Where an entry gives its source as text: the source itself, or the path of a `local` one. */
export function sourcePathOf({ data, path }: Section): DataPath {
  return data.get(...path, 'source', 'source') === 'local' ? [...path, 'source', 'path'] : [...path, 'source'];
}

/** The folder that an entry's source names, when that is a folder of this repository. It may not exist. */
export function sourceFolderOf(
  entry: Section & { marketplace: Manifest },
  pluginRoot: MarketplaceFormat['pluginRoot'] = 'bare',
): string | undefined {
  const source = entry.data.text(...sourcePathOf(entry));
  if (source === undefined || /^(?:[\w+]+:|\/|git@)/.test(source)) return undefined;
  const prefix = entry.data.text('metadata', 'pluginRoot') ?? '';
  const isRooted = {
    all: true,
    none: false,
    bare: !source.startsWith('.'),
    'unless-repeated': !isWithin(joinPath(prefix), joinPath(source)),
  }[pluginRoot];
  return joinPath(entry.marketplace.root, isRooted ? prefix : '', source);
}

/** The name in `name@marketplace`. */
export const pluginNameIn = (id: string): string => id.replace(/@.*/s, '');

/** The names of the plugins that an install of this one brings along. */
export function dependenciesOf({ declarations }: Plugin): string[] {
  return declarations
    .flatMap(({ data, path }) => itemsOf(data.get(...path, 'dependencies')))
    .map((dependency) => (isRecord(dependency) ? dependency.name : dependency))
    .flatMap((id) => (typeof id === 'string' ? pluginNameIn(id) : []));
}

export class PluginFolder implements Plugin {
  readonly manifests: Manifest[] = [];
  readonly entries: MarketplaceEntry[] = [];
  readonly components: Component[] = [];
  readonly borrowed: Component[] = [];
  readonly workflows: string[] = [];
  #skillPaths?: Set<string>;
  #entryBySkill?: Map<string, MarketplaceEntry>;

  constructor(readonly root: string) {}

  get manifest(): ProjectFile | undefined {
    return this.manifests.find(({ format }) => format === 'claude')?.file;
  }

  get isForClaude(): boolean {
    return this.manifest !== undefined || this.entries.some(({ marketplace }) => marketplace.format === 'claude');
  }

  get name(): string {
    const manifest = this.manifest ?? (this.isForClaude ? undefined : this.manifests[0]?.file);
    const entry = this.entries.find(({ marketplace }) => marketplace.format === 'claude') ?? this.entries[0];
    return manifest?.data?.text('name') ?? entry?.name ?? nameOf(this.root);
  }

  get declarations(): Section[] {
    const entries = this.entries.filter(({ marketplace }) => marketplace.format === 'claude');
    return [...(this.manifest ? wholeFile(this.manifest) : []), ...entries];
  }

  get skillPaths(): ReadonlySet<string> {
    this.#skillPaths ??= new Set(
      this.declaredPaths('skills', [...this.manifests.flatMap(({ file }) => wholeFile(file)), ...this.entries]),
    );
    return this.#skillPaths;
  }

  entryListing(folder: string): MarketplaceEntry | undefined {
    this.#entryBySkill ??= new Map(
      this.entries
        .toReversed()
        .flatMap((entry) => this.declaredPaths('skills', [entry]).map((path) => [path, entry] as const)),
    );
    return this.#entryBySkill.get(folder);
  }

  declaredPaths(key: string, sections: Section[] = this.declarations): string[] {
    return sections.flatMap((section) => pathsAt(section, key)).map(({ text }) => joinPath(this.root, text));
  }
}
