import { expect, it } from 'vitest';
import { describeDifferences, differencesBetween } from '../scripts/corpus/compare.js';

const at = (line, severity, message = 'M') => ({ repository: 'r', rule: 'a.b', file: 'f', line, severity, message });

it('tells how two builds differ, and passes over a reworded message', () => {
  const before = [at(1, 'error'), at(2, 'error'), at(3, 'warning'), at(3, 'warning')];
  const after = [at(1, 'error', 'Reworded'), at(2, 'info'), at(3, 'warning'), at(4, 'error')];
  expect(describeDifferences(differencesBetween(before, after), 1)).toEqual([
    'a.b: error to info: 1 in 1 of the repositories',
    '  r/f:2 M',
    'a.b: none to error: 1 in 1 of the repositories',
    '  r/f:4 M',
    'a.b: warning to none: 1 in 1 of the repositories',
    '  r/f:3 M',
  ]);
});
