import { UsageError } from '../base/errors.js';
import { SEVERITIES } from '../base/severity.js';
import { didYouMean } from '../base/suggest.js';
import { joinWords, quote, sentences } from '../base/words.js';
import type { FailOn } from './options.js';

export function parseChoice<T extends string>(option: string, value: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new UsageError(
    sentences(`${option} must be ${joinWords(choices, 'or')}, not ${quote(value)}.`, didYouMean(value, choices)),
  );
}

export function parseFailOn(option: string, value = 'error'): FailOn {
  return parseChoice(option, value, [...SEVERITIES, 'never']);
}

export function parseCount(option: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (!/^\d+$/.test(value)) throw new UsageError(`${option} must be a whole number, not ${quote(value)}.`);
  return Number(value);
}

/** Names that are separated by commas or white space. */
export function parseNames(values: readonly string[] = []): string[] {
  return values.flatMap((value) => value.split(/[\s,]+/)).filter(Boolean);
}
