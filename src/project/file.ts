import { messageOf } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { extensionOf } from '../base/paths.js';
import type { TextIndex } from '../base/text-index.js';
import type { Data, Parsed } from '../parse/data.js';
import { looksBinary } from '../parse/encoding.js';
import { findFences } from '../parse/frontmatter/fences.js';
import { type Frontmatter, readFrontmatter } from '../parse/frontmatter/read.js';
import { parseJson } from '../parse/json.js';
import { Markdown } from '../parse/markdown/markdown.js';
import { findSecrets, type Secret } from '../parse/secrets/scan.js';
import { Source } from '../parse/source.js';
import { parseYamlFile } from '../parse/yaml.js';
import { resolve } from '../tree/resolve.js';
import type { Tree } from '../tree/tree.js';
import type { Component, Skill } from './component.js';
import type { Plugin } from './plugin.js';

const MARKDOWN = /\.(?:md|markdown|mdx)$/i;
const ALWAYS_TEXT = /\.(?:md|markdown|mdx|txt|json|ya?ml|toml|env|sh|bash|zsh|ps1|py|rb|[cm]?[jt]s)$/i;
const ALWAYS_BINARY =
  /\.(?:png|jpe?g|gif|webp|ico|bmp|tiff?|pdf|zip|gz|tgz|xz|bz2|7z|jar|[ot]tf|woff2?|mp[34]|wav|mov|webm|docx|xlsx|pptx|wasm|so|dll|exe|pyc)$/i;

/** Why a file was not checked. */
export interface Obstacle {
  kind: 'limit' | 'unreadable' | 'outside' | 'broken-link';
  /** A clause that follows "This file". */
  reason: string;
}

/** A file of the project. It is read and parsed on first use, and once. */
export class ProjectFile {
  /** The skill, agent, command or output style that this file defines. */
  component?: Component;
  /** The skill whose folder holds this file. */
  skill?: Skill;
  plugin?: Plugin;
  /** The skill whose SKILL.md is a link to this file, when this is not a SKILL.md or another component itself. */
  linkedAs?: Skill;
  /** A manifest, hooks, settings or MCP file that a host reads. */
  isConfig = false;

  readonly #tree: Tree;
  #source?: Source;
  #binary = false;
  #obstacle?: Obstacle;
  #frontmatter?: Frontmatter;
  #markdown?: Markdown;
  #parsed?: Parsed;
  #secrets?: Secret[];

  constructor(
    tree: Tree,
    readonly path: string,
  ) {
    this.#tree = tree;
  }

  /** Empty for a file that is binary or could not be read. */
  get source(): Source {
    this.#source ??= new Source(this.path, this.#read() ?? Buffer.alloc(0));
    return this.#source;
  }

  get text(): string {
    return this.source.text;
  }

  get wasRead(): boolean {
    return this.#source !== undefined;
  }

  get isText(): boolean {
    return this.source !== undefined && !this.#binary && !this.#obstacle;
  }

  get isMarkdown(): boolean {
    return MARKDOWN.test(this.path) || this.component !== undefined;
  }

  /** A host reads it on its own, rather than when a skill's text points to it. */
  get isLoaded(): boolean {
    return this.isConfig || this.component !== undefined;
  }

  /** What keeps the file from being checked in full. Known only once it has been read. */
  get obstacle(): Obstacle | undefined {
    const limit = (this.component && this.wasRead ? this.frontmatter.limit : undefined) ?? this.#parsed?.limit;
    return limit ? { kind: 'limit', reason: limit } : this.#obstacle;
  }

  get frontmatter(): Frontmatter {
    this.#frontmatter ??= readFrontmatter(this.text);
    return this.#frontmatter;
  }

  get markdown(): Markdown {
    this.#markdown ??= new Markdown(this.source, (this.#frontmatter ?? findFences(this.text)).bodyStart);
    return this.#markdown;
  }

  /** The whole file as YAML or JSON, by its extension. */
  get parsed(): Parsed {
    const isYaml = ['.yml', '.yaml'].includes(extensionOf(this.path));
    this.#parsed ??= this.isText ? (isYaml ? parseYamlFile : parseJson)(this.text) : {};
    return this.#parsed;
  }

  /** The frontmatter of a Markdown file, or the content of a JSON or YAML file. Absent when it cannot be read. */
  get data(): Data | undefined {
    return this.isMarkdown ? this.frontmatter.data : this.parsed.data;
  }

  get secrets(): Secret[] {
    this.#secrets ??= findSecrets(this.text, this.index);
    return this.#secrets;
  }

  /** Ask it before searching the text with a pattern. */
  get index(): TextIndex {
    return this.source.index;
  }

  #read(): Buffer | undefined {
    this.#binary = ALWAYS_BINARY.test(this.path);
    try {
      const { kind, path } = resolve(this.#tree, this.path);
      if (kind === 'file') return this.#binary ? undefined : this.#readResolved(path);
      if (kind === 'outside') this.#obstacle = { kind, reason: 'is a link that leads out of the repository' };
      else if (kind === 'missing') this.#obstacle = { kind: 'broken-link', reason: 'is a link to nothing' };
      else this.#obstacle = { kind: 'unreadable', reason: 'is not a regular file' };
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code ?? messageOf(error);
      this.#obstacle = { kind: 'unreadable', reason: `cannot be read (${cause})` };
    }
    return undefined;
  }

  #readResolved(path: string): Buffer | undefined {
    const bytes = this.#tree.read(path, LIMITS.fileBytes + 1);
    const tooLarge = bytes.length > LIMITS.fileBytes;
    this.#binary = !ALWAYS_TEXT.test(this.path) && looksBinary(bytes);
    if (tooLarge && !this.#binary)
      this.#obstacle = { kind: 'limit', reason: `is over ${LIMITS.fileBytes / 1024 ** 2} MB` };
    return this.#binary || tooLarge ? undefined : bytes;
  }
}

/** One `ProjectFile` for each path. */
export class Files {
  readonly #files = new Map<string, ProjectFile>();

  constructor(readonly tree: Tree) {}

  get(path: string): ProjectFile {
    const file = this.#files.get(path) ?? new ProjectFile(this.tree, path);
    this.#files.set(path, file);
    return file;
  }

  /** The file that a path leads to, if it exists inside the tree. */
  find(path: string): ProjectFile | undefined {
    const target = resolve(this.tree, path);
    return target.kind === 'file' ? this.get(target.path) : undefined;
  }

  /** Those that have been read so far. */
  read(): ProjectFile[] {
    return [...this.#files.values()].filter((file) => file.wasRead);
  }
}
