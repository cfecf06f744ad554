import { unique } from '../base/collections.js';
import { messageOf, UsageError } from '../base/errors.js';
import { globMatcher } from '../base/globs.js';
import { LIMITS } from '../base/limits.js';
import { ancestorsOf, isWithin, joinPath, nameOf, parentOf, relativePath } from '../base/paths.js';
import { didYouMean } from '../base/suggest.js';
import { joinWords, quote } from '../base/words.js';
import type { HostId } from '../hosts/host.js';
import { HOST_IDS } from '../hosts/index.js';
import type { DataPath } from '../parse/data.js';
import { PRESETS } from '../presets/index.js';
import type { Preset } from '../presets/preset.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import { resolve } from '../tree/resolve.js';
import type { Tree } from '../tree/tree.js';
import { checkRuleNames } from './check-rules.js';
import type { Config, Origin } from './config.js';
import { ConfigFile } from './file.js';

export const CONFIG_NAMES: readonly string[] = ['.skillgate.yml', '.skillgate.yaml', '.skillgate.json'];

const MOST_FILES = 50;

/** A file and the tree that it is in, which is not the linted one when the user names a file elsewhere. */
export interface Located {
  tree: Tree;
  path: string;
}

export interface ConfigRequest {
  file?: Located;
  presets?: readonly string[];
  hosts?: readonly string[];
  customRules?: readonly Rule[];
}

/** Reads one of skillgate's own files, with the same care as a linted one. */
export function readOwnFile({ tree, path }: Located, mostBytes: number = LIMITS.fileBytes): Buffer {
  const target = resolve(tree, path);
  if (target.kind !== 'file')
    throw new UsageError(
      `${path} ${target.kind === 'outside' ? 'is outside the repository' : 'is not a file that exists'}.`,
    );
  if (tree.size(target.path) > mostBytes) throw new UsageError(`${path} is too large.`);
  try {
    return tree.read(target.path);
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${messageOf(error)}.`);
  }
}

/** The nearest config file at or above the folder that holds all the named paths. */
export function findConfig(tree: Tree, named: readonly string[]): Located | undefined {
  const [first = ''] = named;
  for (const folder of [first, ...ancestorsOf(first)].filter((each) => named.every((path) => isWithin(each, path)))) {
    const listing = resolve(tree, folder).path === folder ? tree.list(folder) : undefined;
    const [name, other] = CONFIG_NAMES.filter((each) => listing?.has(each));
    if (other) throw new UsageError(`Both ${joinPath(folder, name ?? '')} and ${other} exist. Keep one.`);
    if (name) return { tree, path: joinPath(folder, name) };
  }
  return undefined;
}

function unknownName(kind: string, name: string, known: readonly string[]): string {
  return `No ${kind} is named ${quote(name)}. ${didYouMean(name, known) ?? `Choose from ${joinWords(known, 'or')}.`}`;
}

function presetNamed(name: string, fail: (message: string) => Error): Preset {
  const preset = PRESETS.find((each) => each.name === name);
  if (!preset)
    throw fail(
      unknownName(
        'preset',
        name,
        PRESETS.map((each) => each.name),
      ),
    );
  return preset;
}

/** A config file after all that it extends, in the order in which they apply. */
function flatten({ tree, path }: Located, chain: string[], seen: { count: number }): (Preset | ConfigFile)[] {
  const file = new ConfigFile(path, readOwnFile({ tree, path }));
  const parents = [file.content.extends ?? []].flat().flatMap((name, index) => {
    const fail = (message: string): Error => file.error(file.data.spanOf('extends', index), message);
    if (!/^\.|\.(?:ya?ml|json|[cm]?[jt]s)$/.test(name)) return presetNamed(name, fail);
    if (!/\.(?:ya?ml|json)$/.test(name))
      throw fail('A config can extend only YAML or JSON files. JavaScript rules load through --rules.');
    const parent = joinPath(parentOf(path), name);
    if ([...chain, path].includes(parent) || ++seen.count > MOST_FILES)
      throw fail(`${quote(name)} extends this file again.`);
    if (resolve(tree, parent).kind !== 'file') throw fail(`${quote(name)} is not a file in this repository.`);
    return flatten({ tree, path: parent }, [...chain, path], seen);
  });
  return [...parents, file];
}

function addFile(config: Config, file: ConfigFile, isInTree: boolean, isMain: boolean): void {
  const { rules, overrides, hosts, ignore, known, allow } = file.content;
  // Paths in every file count from the main one, so that a shared file can say "drafts/**".
  const matcher = (globs: string[]): Config['ignore'][number] => {
    const matches = globMatcher(globs);
    return {
      globs,
      covers: (path) =>
        isWithin(config.folder, path) && matches(config.folder ? relativePath(config.folder, path) : path),
    };
  };
  const source = isInTree ? file.path : nameOf(file.path);
  config.sources.set(file.path, file.source.text);
  config.layers.push({ source, rules: rules ?? {} });
  const originOf = (...path: DataPath): Origin | undefined =>
    isInTree ? { path: file.path, span: file.data.spanOf(...path) } : undefined;
  for (const [index, each] of (overrides ?? []).entries()) {
    // A file that is extended may serve other repositories too, so its overrides need not match in this one.
    const origin = isMain ? originOf('overrides', index, 'files') : undefined;
    config.layers.push({ source, rules: each.rules ?? {}, override: { ...matcher([each.files].flat()), origin } });
  }
  if (hosts) config.hosts = hosts;
  if (ignore) config.ignore.push(matcher(ignore));
  const extended = Object.entries(known ?? {}).map(([key, names]) => [
    key,
    [...config.known[key as 'tools'], ...names],
  ]);
  config.known = { ...config.known, ...Object.fromEntries(extended) };
  for (const [index, entry] of (allow ?? []).entries()) {
    config.allow.push({
      ...entry,
      file: joinPath(config.folder, entry.file),
      origin: originOf('allow', index, 'rule'),
    });
  }
}

function toHostId(name: string): HostId {
  if (!HOST_IDS.includes(name as HostId)) throw new UsageError(unknownName('host', name, HOST_IDS));
  return name as HostId;
}

/** Layers apply in this order: what the file extends, presets from the command line, then the file's own settings. */
export function loadConfig(tree: Tree, { file, presets = [], hosts = [], customRules = [] }: ConfigRequest): Config {
  const fromFile = file ? flatten(file, [], { count: 0 }) : [];
  const named = presets.map((name) => presetNamed(name, (message) => new UsageError(message)));
  const parts = [...fromFile.slice(0, -1), ...named, ...fromFile.slice(-1)];
  const used = parts.filter((part): part is Preset => !(part instanceof ConfigFile));
  const isInTree = file?.tree === tree;
  const config: Config = {
    folder: file && isInTree ? parentOf(file.path) : '',
    sources: new Map(),
    rules: unique([...BUILT_IN_RULES, ...used.flatMap(({ ownRules = [] }) => ownRules), ...customRules]),
    layers: [],
    ignore: [],
    known: { tools: [], events: [], models: [], fields: used.flatMap(({ fields = [] }) => fields) },
    allow: [],
  };
  for (const part of parts) {
    if (part instanceof ConfigFile) {
      checkRuleNames(part, config.rules);
      addFile(config, part, isInTree, part === fromFile.at(-1));
    } else {
      const own = (part.ownRules ?? []).map(({ id }) => [id, 'on'] as const);
      config.layers.push({ source: part.name, rules: { ...Object.fromEntries(own), ...part.rules } });
    }
  }
  if (hosts.length > 0) config.hosts = unique(hosts.map(toHostId));
  return config;
}
