import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseShell } from '../src/parse/shell/commands.js';

const QUOTINGS = [
  (word) => `'${word.replaceAll("'", "'\\''")}'`,
  (word) => `"${word.replace(/["\\$`]/g, '\\$&')}"`,
  (word) => word.replace(/\W/g, '\\$&'),
];
const argument = fc
  .tuple(fc.string({ unit: fc.constantFrom(...'ab \'"\\$`|&;()<>#*'), minLength: 1 }), fc.constantFrom(...QUOTINGS))
  .map(([meant, quote]) => ({ meant, written: quote(meant) }));
const command = fc.array(argument, { maxLength: 3 }).map((words) => [{ meant: 'run', written: 'run' }, ...words]);

it('shell commands come back with every word and its place, however it is quoted', () => {
  const script = [fc.array(command, { minLength: 1, maxLength: 3 }), fc.constantFrom('; ', ' && ', ' | ', '\n')];
  const property = fc.property(...script, (commands, separator) => {
    const text = commands.map((words) => words.map(({ written }) => written).join(' ')).join(separator);
    const read = ({ text: meant, start, end }) => ({ meant, written: text.slice(start, end) });
    expect(parseShell(text).map(({ words }) => words.map(read))).toEqual(commands);
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
