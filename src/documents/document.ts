import { extensionOf } from '../base/paths.js';
import type { Parsed } from '../parse/data.js';
import { findFences } from '../parse/frontmatter/fences.js';
import { type Frontmatter, readFrontmatter } from '../parse/frontmatter/read.js';
import { parseJson } from '../parse/json.js';
import { Markdown } from '../parse/markdown/markdown.js';
import { findSecrets, type Secret } from '../parse/secrets/scan.js';
import type { Source } from '../parse/source.js';
import { parseToml } from '../parse/toml.js';
import { parseYamlFile } from '../parse/yaml.js';

/** Why a file was not checked. */
export interface Obstacle {
  kind: 'limit' | 'unreadable' | 'outside' | 'broken-link' | 'binary' | 'submodule' | 'sparse';
  /** A clause that follows "This file". */
  reason: string;
}

const PARSERS: Readonly<Record<string, (text: string) => Parsed>> = {
  '.yml': parseYamlFile,
  '.yaml': parseYamlFile,
  '.toml': parseToml,
};

/** A file's text and its parses, each made on first use. It never changes, and knows nothing of the file's role. */
export class Document {
  #frontmatter?: Frontmatter;
  #markdown?: Markdown;
  #parsed?: Parsed;
  #secrets?: Secret[];

  constructor(
    /** Empty when there is an obstacle. */
    readonly source: Source,
    readonly obstacle?: Obstacle,
  ) {}

  get frontmatter(): Frontmatter {
    this.#frontmatter ??= readFrontmatter(this.source.text);
    return this.#frontmatter;
  }

  get markdown(): Markdown {
    this.#markdown ??= new Markdown(this.source, (this.#frontmatter ?? findFences(this.source.text)).bodyStart);
    return this.#markdown;
  }

  /** The whole file as data, in the format that its extension names, or else as JSON. */
  get parsed(): Parsed {
    this.#parsed ??= this.obstacle ? {} : (PARSERS[extensionOf(this.source.path)] ?? parseJson)(this.source.text);
    return this.#parsed;
  }

  get secrets(): Secret[] {
    this.#secrets ??= findSecrets(this.source.text, this.source.index);
    return this.#secrets;
  }
}
