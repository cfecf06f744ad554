import { oncePer } from '../base/lazy.js';
import type { Outcome, Outcomes } from './format.js';

const patternsOf = oncePer((outcomes: Outcomes) =>
  Object.entries(outcomes).map(([pattern, outcome]) => ({ words: pattern.split(' '), outcome })),
);

/** What a host does about a flaw with these words. Undefined when it does no harm. */
export function outcomeOf(outcomes: Outcomes, words: readonly string[]): Outcome | undefined {
  const applies = (word: string): boolean =>
    word.startsWith('!') ? !words.includes(word.slice(1)) : word.split('|').some((choice) => words.includes(choice));
  return patternsOf(outcomes).find((pattern) => pattern.words.every(applies))?.outcome ?? undefined;
}
