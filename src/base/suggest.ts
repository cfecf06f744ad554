import { distance } from 'fastest-levenshtein';
import { quote } from './words.js';

const fold = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, '');
const sortLetters = (name: string): string => [...name].sort().join('');

/** The known name that a slip of case, punctuation or a letter or two would turn into this one. */
export function nearMiss(name: string, known: Iterable<string>): string | undefined {
  const folded = fold(name);
  let best: string | undefined;
  let bestDistance = folded.length < 5 ? 1 : folded.length < 10 ? 2 : 3;
  for (const candidate of known) {
    const other = fold(candidate);
    if (Math.abs(other.length - folded.length) > 2) continue;
    const edits = distance(folded, other);
    const swapped = edits === 2 && sortLetters(folded) === sortLetters(other);
    const extended = edits === 1 && other.length > 3 && other.length !== folded.length && other[0] === folded[0];
    const cost = swapped || extended ? 0.5 : edits;
    if (cost < bestDistance) [best, bestDistance] = [candidate, cost];
  }
  return best;
}

/** A "Did you mean" sentence, when a known name is near. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const match = nearMiss(name, known);
  return match === undefined ? undefined : `Did you mean ${quote(match)}?`;
}

// Comparing with every name would be quadratic in a very large repository.
export const MOST_NAMES_COMPARED = 2000;

export function didYouMeanAmong(
  name: string,
  names: ReadonlySet<string> | ReadonlyMap<string, unknown>,
): string | undefined {
  return names.size > MOST_NAMES_COMPARED ? undefined : didYouMean(name, names.keys());
}
