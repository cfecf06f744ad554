import { isRecord } from '../base/collections.js';
import { joinPath, nameOf } from '../base/paths.js';
import type { Data, DataPath } from '../parse/data.js';
import type { Component } from './component.js';
import type { ProjectFile } from './file.js';

/**
 * Whose format a manifest is in. `agent-plugins` is the Agent Plugins 1.0 standard, and a `misplaced` one looks like
 * Claude Code's but is where Claude Code does not look.
 */
export type ManifestFormat = 'claude' | 'codex' | 'cursor' | 'copilot' | 'agent-plugins' | 'misplaced';

export interface Manifest {
  file: ProjectFile;
  format: ManifestFormat;
  /** The folder that its paths start from. */
  root: string;
}

/** A part of a JSON file or of frontmatter. */
export interface Section {
  file: ProjectFile;
  data: Data;
  path: DataPath;
}

export interface MarketplaceEntry extends Section {
  marketplace: Manifest;
  name?: string;
  /** Where its source points, when that is a folder of this repository. It may not exist. */
  folder?: string;
}

export interface Marketplace extends Manifest {
  entries: MarketplaceEntry[];
}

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

export class Plugin {
  readonly manifests: Manifest[] = [];
  /** The marketplace entries that install this folder. */
  readonly entries: MarketplaceEntry[] = [];
  readonly components: Component[] = [];
  /** Components of other plugins that this one lists too. */
  readonly borrowed: Component[] = [];
  /** The names of its workflow scripts. */
  readonly workflows: string[] = [];
  #skillPaths?: Set<string>;
  #entryBySkill?: Map<string, MarketplaceEntry>;

  constructor(readonly root: string) {}

  /** Its `.claude-plugin/plugin.json`. */
  get manifest(): ProjectFile | undefined {
    return this.manifests.find(({ format }) => format === 'claude')?.file;
  }

  /** Claude Code installs it, so that its agents, commands and hooks are in Claude Code's formats. */
  get isForClaude(): boolean {
    return this.manifest !== undefined || this.entries.some(({ marketplace }) => marketplace.format === 'claude');
  }

  get name(): string {
    return this.manifest?.data?.text('name') ?? this.entries[0]?.name ?? nameOf(this.root);
  }

  /** What Claude Code reads to learn the plugin's parts: its manifest and its marketplace entries. */
  get declarations(): Section[] {
    const entries = this.entries.filter(({ marketplace }) => marketplace.format === 'claude');
    return [...(this.manifest ? wholeFile(this.manifest) : []), ...entries];
  }

  /** The folders that any manifest or entry lists under `skills`. */
  get skillPaths(): ReadonlySet<string> {
    this.#skillPaths ??= new Set(
      this.declaredPaths('skills', [...this.manifests.flatMap(({ file }) => wholeFile(file)), ...this.entries]),
    );
    return this.#skillPaths;
  }

  /** The first marketplace entry that lists a skill's folder. */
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
