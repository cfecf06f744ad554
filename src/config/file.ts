import { UsageError } from '../base/errors.js';
import type { Span } from '../base/span.js';
import { sentences } from '../base/words.js';
import type { HostId } from '../hosts/host.js';
import type { Data } from '../parse/data.js';
import { parseJson } from '../parse/json.js';
import { Source } from '../parse/source.js';
import { parseYamlFile } from '../parse/yaml.js';
import type { RuleSettings } from '../presets/preset.js';
import type { KnownNames } from '../rules/rule.js';
import { findMismatches, type Mismatch } from '../schema/explain.js';
import type { Allowance } from './config.js';
import validateConfig from './config.schema.yml';

export interface ConfigContent {
  extends?: string | string[];
  hosts?: HostId[];
  ignore?: string[] | null;
  rules?: RuleSettings | null;
  overrides?: { files: string | string[]; rules: RuleSettings | null }[] | null;
  known?: Partial<KnownNames> | null;
  allow?: Omit<Allowance, 'origin'>[] | null;
}

/** One config file whose shape has been checked. */
export class ConfigFile {
  readonly source: Source;
  readonly data: Data;
  readonly content: ConfigContent;

  constructor(
    readonly path: string,
    bytes: Buffer,
  ) {
    this.source = new Source(path, bytes);
    const isJson = path.endsWith('.json');
    const { data, fault, limit } = (isJson ? parseJson : parseYamlFile)(this.source.text);
    if (!data)
      throw this.error(
        fault?.span,
        fault ? `This is not valid ${isJson ? 'JSON' : 'YAML'}: ${fault.cause}.` : `The file ${limit}.`,
      );
    this.data = data;
    this.reject(findMismatches(validateConfig, data));
    this.content = (data.value ?? {}) as ConfigContent;
  }

  error(span: Span | undefined, message: string): UsageError {
    const { line, column } = this.source.rangeOf(span ?? { start: 0, end: 0 });
    return new UsageError(`${this.path}:${line}:${column}: ${message}`);
  }

  reject([first]: Mismatch[]): void {
    if (first) throw this.error(first.span, sentences(first.message, first.suggestion ?? first.help));
  }
}
