import { UsageError } from '../base/errors.js';
import type { Span } from '../base/span.js';
import { quote, sentences } from '../base/words.js';
import type { HostId } from '../hosts/host.js';
import type { Data } from '../parse/data.js';
import { parseJson } from '../parse/json.js';
import { Redactor } from '../parse/secrets/redact.js';
import { findSecrets } from '../parse/secrets/scan.js';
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

/** YAML takes a key or a glob that starts with "*" for an alias, and then stumbles somewhere on its line. */
function starFaultAt(source: Source, { start }: Span): string | undefined {
  const line = source.before(start) + source.after(start);
  const word = /(?:^|[:[{,-])\s*(\*[^\s:,\]}]*)/.exec(line.replace(/"[^"]*"|'[^']*'|\s#.*/g, ' _'))?.[1];
  const isAlias = word !== undefined && /^\*[\w-]+$/.test(word) && source.text.includes(`&${word.slice(1)}`);
  return word === undefined || isAlias ? undefined : `text that starts with * needs quotes, as in ${quote(word)}`;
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
    if (!data) {
      if (!fault) throw this.error(undefined, `The file ${limit}.`);
      const cause = (!isJson && starFaultAt(this.source, fault.span)) || fault.cause;
      throw this.error(fault.span, `This is not valid ${isJson ? 'JSON' : 'YAML'}: ${cause}.`);
    }
    this.data = data;
    this.reject(findMismatches(validateConfig, data));
    this.content = (data.value ?? {}) as ConfigContent;
  }

  error(span: Span | undefined, message: string): UsageError {
    const { line, column } = this.source.rangeOf(span ?? { start: 0, end: 0 });
    const redactor = new Redactor();
    for (const secret of findSecrets(this.source.text, this.source.index)) redactor.addKey(this.source.slice(secret));
    return new UsageError(`${this.path}:${line}:${column}: ${redactor.redact(message)}`);
  }

  reject([first]: Mismatch[]): void {
    if (first) throw this.error(first.span, sentences(first.message, first.suggestion ?? first.help));
  }
}
