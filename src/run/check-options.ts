import { statSync } from 'node:fs';
import { inspect } from 'node:util';
import { isRecord } from '../base/collections.js';
import { UsageError } from '../base/errors.js';
import { SEVERITIES } from '../base/severity.js';
import { didYouMean } from '../base/suggest.js';
import { joinWords, kindOfValue, quote, sentences } from '../base/words.js';
import type { LintOptions } from './options.js';

interface Expectation {
  /** It follows "must be". */
  wanted: string;
  accepts(value: unknown): boolean;
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

const TEXT: Expectation = { wanted: 'a string that is not empty', accepts: isText };
const TEXTS: Expectation = {
  wanted: 'a list of strings that are not empty',
  accepts: (value) => Array.isArray(value) && value.every(isText),
};

function oneOf(choices: readonly string[], ...others: unknown[]): Expectation {
  const all = [...choices, ...others];
  return { wanted: joinWords(choices.map(quote), 'or'), accepts: (value) => all.includes(value) };
}

const OPTIONS = {
  paths: TEXTS,
  cwd: {
    wanted: 'a folder that exists',
    accepts: (value) => isText(value) && statSync(value, { throwIfNoEntry: false })?.isDirectory() === true,
  },
  config: TEXT,
  presets: TEXTS,
  hosts: TEXTS,
  rules: { wanted: 'a list of rules or of paths to modules', accepts: Array.isArray },
  select: TEXTS,
  skip: TEXTS,
  since: TEXT,
  baseline: { wanted: 'a path or false', accepts: (value) => value === false || isText(value) },
  // True has always meant "safe".
  fix: oneOf(['safe', 'unsafe'], true, false),
  failOn: oneOf([...SEVERITIES, 'never']),
  maxWarnings: {
    wanted: 'a whole number from 0',
    accepts: (value) => typeof value === 'number' && value >= 0 && Math.floor(value) === value,
  },
} satisfies Record<keyof LintOptions, Expectation>;

/** The options of a program that calls the library. A slip in one could let a run pass, so it is refused. */
export function checkOptions(options: unknown): LintOptions {
  if (!isRecord(options))
    throw new UsageError(`lint() takes a map of options, such as { paths: ["skills"] }, not ${kindOfValue(options)}.`);
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null);
  const names = Object.keys(OPTIONS);
  for (const [name, value] of given) {
    if (!names.includes(name)) {
      const hint = didYouMean(name, names) ?? `The options are ${joinWords(names)}.`;
      throw new UsageError(sentences(`No option is named ${quote(name)}.`, hint));
    }
    const { wanted, accepts }: Expectation = OPTIONS[name as keyof typeof OPTIONS];
    if (accepts(value)) continue;
    const shown = typeof value === 'string' ? quote(value) : inspect(value, { depth: 0, breakLength: 1000 });
    throw new UsageError(`The option ${name} must be ${wanted}, not ${shown}.`);
  }
  return Object.fromEntries(given);
}
