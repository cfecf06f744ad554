import { oncePer } from '../base/lazy.js';
import type { Quirk } from '../parse/frontmatter/quirk.js';
import type { Effect, Facts, Host } from './host.js';
import { type HostQuirk, QUIRK_LABELS } from './quirks.js';

export type Verdict = 'loads' | 'misread' | 'refused';

export interface HostVerdict {
  verdict: Verdict;
  reason?: string;
}

type Traits = Pick<Quirk, 'kind' | 'key' | 'traits'>;

/** The worst first. */
export const EFFECTS: readonly Effect[] = ['refuses', 'loses', 'misreads', 'drops'];

const VERDICTS: Record<Effect, Verdict> = { refuses: 'refused', loses: 'misread', misreads: 'misread', drops: 'loads' };

const wordsOf = oncePer((facts: Facts) => Object.keys(facts).map((pattern) => pattern.split(' ').filter(Boolean)));

function matches(facts: Facts | undefined, { kind, key, traits }: Traits): boolean {
  const has = (word: string): boolean => word === kind || word === `@${key}` || traits.includes(word);
  const applies = (word: string): boolean => (word.startsWith('!') ? !has(word.slice(1)) : has(word));
  return facts !== undefined && wordsOf(facts).some((words) => words.every(applies));
}

/**
 * What each of a file's quirks does in one host. Quirks are judged together, because one that starts a host's second
 * attempt at the YAML changes how the others, and even valid values, are read.
 */
export function effectsIn(host: Host, quirks: readonly HostQuirk[], values: () => Traits[]): Map<HostQuirk, Effect> {
  const { rejects, failure, mends, breaks, garbles, restores } = host.yaml;
  const effects = new Map<HostQuirk, Effect>();
  const rejected = quirks.filter((quirk) => matches(rejects, quirk));
  for (const quirk of quirks) {
    const effect = EFFECTS.find((candidate) => matches(host.effects[candidate], quirk));
    if (effect && !(rejected.length > 0 && matches(restores, quirk))) effects.set(quirk, effect);
  }
  const anyValue = (facts: Facts | undefined): boolean =>
    [...quirks, ...values()].some((value) => matches(facts, value));
  const unmended = rejected.filter((quirk) => !matches(mends, quirk));
  const failing = unmended.length === 0 && rejected.length > 0 && anyValue(breaks) ? rejected : unmended;
  for (const quirk of failing) effects.set(quirk, failure);
  const [first] = rejected;
  if (first && failing.length === 0 && !effects.has(first) && anyValue(garbles)) effects.set(first, 'misreads');
  return effects;
}

export function verdictOf(effects: ReadonlyMap<HostQuirk, Effect>): HostVerdict {
  const worst = EFFECTS.find((effect) => [...effects.values()].includes(effect));
  if (!worst) return { verdict: 'loads' };
  const labels = [...effects].filter(([, effect]) => effect === worst).map(([{ kind }]) => QUIRK_LABELS[kind]);
  const consequence = {
    refuses: '',
    misreads: '',
    loses: ', so every field is lost',
    drops: ', so part of a field is lost',
  };
  return { verdict: VERDICTS[worst], reason: [...new Set(labels)].join('; ') + consequence[worst] };
}
