import { isRecord, uniqueBy } from '../../base/collections.js';
import { nearMiss } from '../../base/suggest.js';
import { quote } from '../../base/words.js';
import { dataOf } from '../../model/reading.js';
import type { Reading } from '../../model/types.js';
import type { Data, DataPath } from '../../parse/data.js';
import { findMismatches, type Mismatch } from '../../schema/explain.js';
import { type CheckContext, type Flaw, wordsAt } from './flaws.js';
import { mismatchProblem } from './mismatch.js';

/** A mismatch as a flaw, with its words counted from `base`. */
export function mismatchFlaw(mismatch: Mismatch, data: Data, base: DataPath): Flaw {
  const { kind, path, message, suggestion } = mismatch;
  const { span, help, identity } = mismatchProblem(mismatch);
  const value = data.text(...path);
  const words = [
    kind,
    ...wordsAt(path.slice(base.length)),
    suggestion && 'suggested',
    value === '' ? 'blank' : value && `=${value}`,
  ];
  return { words, cause: message, span, help, identity, path, isChoice: kind !== 'missing' };
}

/** Where a reading does not fit its format's schemas. */
export function schemaFlaws(reading: Reading, { known }: CheckContext): Flaw[] {
  const { format, path } = reading;
  const data = dataOf(reading);
  if (!data) return [];
  // A host that refuses an unknown key does so whatever the config calls known.
  const isExcused = (mismatch: Mismatch): boolean =>
    mismatch.kind === 'unknown' && !format.required && known.fields.includes(String(mismatch.path.at(-1)));
  return (format.schemas ?? [])
    .flatMap((schema) => findMismatches(schema, data, path, format.alsoKnown))
    .filter((mismatch) => !isExcused(mismatch))
    .map((mismatch) => mismatchFlaw(mismatch, data, path));
}

/** The first of the flaws that differ only in a list's index, such as each unknown tool of one list. */
export const firstOfEach = (flaws: Flaw[]): Flaw[] => uniqueBy(flaws, ({ identity }) => identity);

/** Keys by which other hosts limit what an agent may do. */
const LIMITING_KEYS = /^(?:permissions|permissionMode|max[-_]?turns|(?:dis)?allowed[-_]?tools)$/i;
/** Keys of other hosts' agents, which no release of this one will add. */
const FOREIGN_KEYS = /^(?:color|prompt|agent|system_prompt|version|author|tags|argument[-_]hint)$/;

/** The keys that are not in the format's list. */
export function unknownKeyFlaws(reading: Reading, { known }: CheckContext): Flaw[] {
  const { keys } = reading.format;
  const data = dataOf(reading);
  if (!keys || !isRecord(data?.value)) return [];
  return Object.keys(data.value)
    .filter((key) => !keys.includes(key) && !known.fields.includes(key))
    .map((key) => {
      const meant = nearMiss(key, keys);
      const isLimiting = LIMITING_KEYS.test(key);
      return {
        words: [
          'unknown',
          meant && 'suggested',
          isLimiting && 'limiting',
          (isLimiting || FOREIGN_KEYS.test(key)) && 'foreign',
        ],
        span: data.keySpanOf(key),
        identity: `unknown ${key}`,
        cause: `${quote(key)} is not a known key.`,
        help: meant ? `Did you mean ${quote(meant)}?` : "Remove it, or use this host's own key for it.",
      };
    });
}

/** A name with a character that the host does not allow, or one that it keeps for itself. */
export function nameFlaw(reading: Reading, subject = 'The name'): Flaw | undefined {
  const data = dataOf(reading);
  const path = [...reading.path, 'name'];
  const name = data?.text(...path);
  const rules = reading.format.name;
  if (!data || !name || !rules) return undefined;
  // The whole character, since a pattern may match half of an emoji.
  const at = name.search(rules.banned);
  const [banned] = at < 0 ? [] : name.slice(at);
  if (!banned && !rules.reserved?.includes(name)) return undefined;
  const span = data.spanOf(...path);
  if (banned)
    return {
      words: ['name', '@name'],
      span,
      cause: `${subject} ${quote(name)} holds ${quote(banned)}.`,
      help: `Use ${rules.allowed}.`,
    };
  const cause = `${subject} ${quote(name)} is reserved.`;
  return { words: ['reserved'], span, cause, help: 'Name it after your team or project.' };
}
