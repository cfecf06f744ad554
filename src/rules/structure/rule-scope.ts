import { entriesOf } from '../../base/collections.js';
import { quote } from '../../base/words.js';
import { dataOf } from '../../model/reading.js';
import type { Reading } from '../../model/types.js';
import { replacement } from '../shared/fields.js';
import type { Check, Flaw } from '../shared/flaws.js';

const SCOPE_KEY = /^(?:globs?|paths?|apply[-_]?to|files|file[-_]?patterns?)$/i;
const EVERY_FILE = /^(?:\*\*?(?:\/\*)?)?$/;

const patternsOf = (value: unknown): string[] => [value ?? []].flat().map((pattern) => String(pattern).trim());

/** A rule file that was meant for some paths, in a way that the host does not read. */
function* scopeFlaws(reading: Reading): Generator<Flaw> {
  const { scopeKeys = [] } = reading.format;
  const [usual] = scopeKeys;
  const data = dataOf(reading);
  if (!data || !usual || data.get('alwaysApply') === true) return;
  if (scopeKeys.some((key) => patternsOf(data.get(key)).length > 0)) return;
  const words = ['scope', 'scoped'];
  const [key] =
    entriesOf(data.value).find(
      ([name, value]) => SCOPE_KEY.test(name) && !patternsOf(value).every((pattern) => EVERY_FILE.test(pattern)),
    ) ?? [];
  if (key !== undefined) {
    const span = data.keySpanOf(key);
    const fix = replacement(`Rename it to ${usual}`, span, usual, false);
    yield { words, span, fix, cause: `${quote(key)} does not limit a rule to some files.`, help: `Write "${usual}".` };
  } else if (data.get('alwaysApply') === false) {
    const help = `Name the files that it is for under "${usual}".`;
    yield { words, span: data.keySpanOf('alwaysApply'), cause: '"alwaysApply" is a key of Cursor alone.', help };
  } else if (Array.isArray(data.get(usual))) {
    const help = 'Name the files that it is for, or remove the key.';
    yield { words, span: data.keySpanOf(usual), cause: `"${usual}" is an empty list.`, help };
  }
}

export const scopeCheck: Check = { roles: ['rule'], find: scopeFlaws };
