import { entriesOf, isRecord, itemsOf, uniqueBy } from '../base/collections.js';
import type { Span } from '../base/span.js';
import { didYouMean } from '../base/suggest.js';
import { countCharacters, formatNumber, joinWords, kindOfValue, plural, quote } from '../base/words.js';
import type { Data, DataPath } from '../parse/data.js';

/** The part of an ajv error that is used here. It needs ajv's `verbose` option. */
export interface SchemaError {
  keyword: string;
  instancePath: string;
  schemaPath: string;
  params: Record<string, unknown>;
  parentSchema?: Record<string, unknown>;
  propertyName?: string;
  data?: unknown;
}

export interface Validator {
  (value: unknown): boolean;
  errors?: SchemaError[] | null;
}

export interface Mismatch {
  kind: 'missing' | 'unknown' | 'invalid';
  /** From the root of the data. For a missing or unknown key, it ends with that key. */
  path: DataPath;
  span: Span;
  /** A plain sentence. */
  message: string;
  /** A "Did you mean" sentence. */
  suggestion?: string;
  /** How to write it, from the schema's `help`. */
  help?: string;
}

const TYPE_NAMES: Record<string, string> = {
  string: 'a string',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a map',
  null: 'null',
};

type Params = SchemaError['params'];

const EXPECTATIONS: Record<string, (params: Params) => string> = {
  type: ({ type }) =>
    joinWords(
      String(type)
        .split(',')
        .map((name) => TYPE_NAMES[name] ?? name),
      'or',
    ),
  enum: ({ allowedValues }) => joinWords(itemsOf(allowedValues).map(quote), 'or'),
  const: ({ allowedValue }) => quote(allowedValue),
  pattern: ({ pattern }) => `text that matches /${pattern}/`,
  minLength: ({ limit }) => `at least ${plural(Number(limit), 'character')} long`,
  maxLength: ({ limit }) => `at most ${plural(Number(limit), 'character')} long`,
  minItems: ({ limit }) => `a list of at least ${plural(Number(limit), 'item')}`,
  maxItems: ({ limit }) => `a list of at most ${plural(Number(limit), 'item')}`,
  minimum: ({ limit }) => `at least ${limit}`,
  maximum: ({ limit }) => `at most ${limit}`,
  exclusiveMinimum: ({ limit }) => `above ${limit}`,
  exclusiveMaximum: ({ limit }) => `below ${limit}`,
  uniqueItems: () => 'a list without repeats',
  'false schema': () => 'left out',
};

function describePath(path: DataPath): string {
  const steps = path.map((step, index) =>
    /^\d+$/.test(String(step)) ? `[${step}]` : `${index > 0 ? '.' : ''}${step}`,
  );
  return quote(steps.join(''));
}

function describeValue({ keyword, data }: SchemaError): string {
  if (Array.isArray(data) && /^m..Items$/.test(keyword)) return formatNumber(data.length);
  if (typeof data === 'object') return kindOfValue(data);
  if (data === '') return 'empty';
  if (typeof data === 'string' && keyword.endsWith('Length')) return plural(countCharacters(data), 'character');
  return keyword === 'type' ? `the ${typeof data} ${quote(data)}` : quote(data);
}

function explain(error: SchemaError, data: Data, base: DataPath): Mismatch {
  const { keyword, params, parentSchema: schema = {} } = error;
  const steps = error.instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const properties = entriesOf(schema.properties);
  const key = params.missingProperty ?? params.additionalProperty ?? error.propertyName;
  const path = [...base, ...steps, ...(typeof key === 'string' ? [key] : [])];
  // Deep paths are cut, since the finding points at the place.
  const shown = path.slice(base.length).slice(/^\d+$/.test(String(path.at(-2))) ? -1 : -2);
  const name = shown.length > 0 ? describePath(shown) : base.length > 0 ? describePath(base.slice(-2)) : 'The content';
  const helpIn = (owner: unknown): string | undefined =>
    isRecord(owner) && typeof owner.help === 'string' ? owner.help : undefined;
  if (params.missingProperty !== undefined) {
    const help = helpIn(properties.find(([property]) => property === key)?.[1]) ?? helpIn(schema);
    return { kind: 'missing', path, span: data.keySpanOf(...path), message: `${name} is missing.`, help };
  }
  if (params.additionalProperty !== undefined) {
    const suggestion = didYouMean(
      String(key),
      properties.map(([property]) => property),
    );
    return { kind: 'unknown', path, span: data.keySpanOf(...path), message: `${name} is not a known key.`, suggestion };
  }
  const expected = schema.expects ?? EXPECTATIONS[keyword]?.(params);
  const choices = itemsOf(params.allowedValues).map(String);
  return {
    kind: 'invalid',
    path,
    span: key === undefined ? data.spanOf(...path) : data.keySpanOf(...path),
    message: expected
      ? `${name} must be ${expected}, not ${describeValue(error)}.`
      : `${name} fits none of its allowed forms.`,
    suggestion: typeof error.data === 'string' ? didYouMean(error.data, choices) : undefined,
    help: helpIn(schema),
  };
}

/** Checks the value at `base` against a schema, and gives one plain sentence for each mistake. */
export function findMismatches(
  validate: Validator,
  data: Data,
  base: DataPath = [],
  alsoKnown: readonly string[] = [],
): Mismatch[] {
  if (validate(data.get(...base))) return [];
  const all = (validate.errors ?? [])
    .filter(({ params }) => !alsoKnown.includes(params.additionalProperty as string))
    .slice(0, 2000);
  const unions = all.filter(({ keyword }) => ['anyOf', 'oneOf', 'contains'].includes(keyword));
  const isBranch = (error: SchemaError): boolean =>
    unions.some(({ schemaPath }) => error.schemaPath.startsWith(`${schemaPath}/`));
  const errors = all.filter((error) => error.keyword !== 'if' && error.keyword !== 'propertyNames' && !isBranch(error));
  return uniqueBy(
    errors.map((error) => explain(error, data, base)),
    ({ path }) => path.join('/'),
  );
}
