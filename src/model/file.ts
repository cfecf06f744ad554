import type { Span } from '../base/span.js';
import type { TextIndex } from '../base/text-index.js';
import type { Document, Obstacle } from '../documents/document.js';
import { documentAt } from '../documents/read.js';
import type { HostId } from '../hosts/host.js';
import type { Data } from '../parse/data.js';
import { resolve } from '../tree/resolve.js';
import type { Tree } from '../tree/tree.js';
import type { Component, Plugin, ProjectFile, Reach, Skill } from './types.js';

const MARKDOWN = /\.(?:md|markdown|mdx)$/i;

class FileInProject implements ProjectFile {
  component?: Component;
  skill?: Skill;
  plugin?: Plugin;
  linkedAs?: Skill;
  targets?: readonly HostId[];
  isConfig = false;
  reach: Reach = 'outside';

  readonly #tree: Tree;
  #document?: Document;
  #isReadAsData = false;
  // Made on first use, since a large repository has a great many files that need neither.
  #leadsTo?: Set<ProjectFile>;
  #runningSpans?: Span[];

  constructor(
    tree: Tree,
    readonly path: string,
  ) {
    this.#tree = tree;
  }

  get leadsTo(): Set<ProjectFile> {
    this.#leadsTo ??= new Set();
    return this.#leadsTo;
  }

  get runningSpans(): Span[] {
    this.#runningSpans ??= [];
    return this.#runningSpans;
  }

  get document(): Document {
    this.#document ??= documentAt(this.#tree, this.path);
    return this.#document;
  }

  get source(): Document['source'] {
    return this.document.source;
  }

  get text(): string {
    return this.document.source.text;
  }

  get index(): TextIndex {
    return this.document.source.index;
  }

  get frontmatter(): Document['frontmatter'] {
    return this.document.frontmatter;
  }

  get markdown(): Document['markdown'] {
    return this.document.markdown;
  }

  get parsed(): Document['parsed'] {
    this.#isReadAsData = true;
    return this.document.parsed;
  }

  get secrets(): Document['secrets'] {
    return this.document.secrets;
  }

  get data(): Data | undefined {
    return this.isMarkdown ? this.frontmatter.data : this.parsed.data;
  }

  get wasRead(): boolean {
    return this.#document !== undefined;
  }

  get isText(): boolean {
    return !this.document.obstacle;
  }

  get isMarkdown(): boolean {
    return this.component !== undefined || MARKDOWN.test(this.path);
  }

  get isLoaded(): boolean {
    return this.isConfig || this.component !== undefined || this.reach === 'loaded';
  }

  get obstacle(): Obstacle | undefined {
    if (!this.#document) return undefined;
    const limit = (this.component && this.frontmatter.limit) || (this.#isReadAsData && this.parsed.limit);
    if (limit) return { kind: 'limit', reason: limit };
    const { obstacle } = this.#document;
    return obstacle?.kind === 'binary' && !this.isLoaded && this.reach !== 'runs' ? undefined : obstacle;
  }
}

/** One `ProjectFile` for each path. */
export class Files {
  readonly #files = new Map<string, ProjectFile>();

  constructor(readonly tree: Tree) {}

  get(path: string): ProjectFile {
    let file = this.#files.get(path);
    if (!file) {
      file = new FileInProject(this.tree, path);
      this.#files.set(path, file);
    }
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
