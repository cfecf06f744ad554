import { describe, expect, it } from 'vitest';
import { compareFiles } from '../../src/changes/files.js';
import { discover } from '../../src/model/discover.js';
import { memoryTree } from '../../src/tree/memory.js';
import { SKILL_FOLDER, skill } from '../support/cases.js';

const short = (path) => path.slice(SKILL_FOLDER.length + 1);
const compare = (before, after) =>
  compareFiles(...[before, after].map((files) => discover(memoryTree(skill({}, files).files))));
const renames = (before, after) => [...compare(before, after).renamed].map((pair) => pair.map(short).join('>')).sort();
/** One line of the same length for each letter. */
const lines = (letters) => [...letters].map((letter) => `line ${letter}\n`).join('');

describe('a changed file', () => {
  it('is one that is new or differs', () => {
    const { touched } = compare({ same: '1', edited: '1', gone: '3' }, { same: '1', edited: '2', added: '4' });
    expect([...touched].map(short).sort()).toEqual(['added', 'edited']);
  });

  it.each([
    ['has the same content', { a: '1', b: '2' }, { c: '2', d: '1' }, ['a>d', 'b>c']],
    [
      'keeps its folder and name among twins',
      { 'x/a/f': '1', 'x/b/f': '1' },
      { 'y/b/f': '1', 'z/a/f': '1' },
      ['x/a/f>z/a/f', 'x/b/f>y/b/f'],
    ],
    [
      'has a twin that is left over',
      { 'x/a/f': '1', 'x/b/f': '1' },
      { 'y/a/f': '1', 'z/c/g': '1' },
      ['x/a/f>y/a/f', 'x/b/f>z/c/g'],
    ],
    ['keeps half of its lines', { a: lines('abcd') }, { b: lines('abxy') }, ['a>b']],
    [
      'is the closest of several',
      { a: lines('abcd') },
      { b: lines('abxy'), c: lines('abcx'), d: lines('abxz') },
      ['a>c'],
    ],
    ['has several sources', { a: lines('abxy'), b: lines('abcx') }, { c: lines('abcd') }, ['b>c']],
    [
      'keeps its folder name in a tie',
      { 'x/m/f': lines('abcd') },
      { 'y/a/f': lines('abcx'), 'y/m/f': lines('abcy'), 'y/z/f': lines('abcz') },
      ['x/m/f>y/m/f'],
    ],
  ])('was renamed when it %s', (_, before, after, expected) => expect(renames(before, after)).toEqual(expected));

  it.each([
    ['keeps less than half', { a: lines('abcde') }, { b: lines('abxyz') }],
    ['is a small part of the other', { a: lines('ab') }, { b: lines('abxyz') }],
    ['shares only short lines', { a: '---\n```\n}\n1234' }, { b: '---\n```\n}\n5678' }],
    ['is a copy', { a: '1', gone: '2' }, { a: '1', b: '1' }],
    ['was there before', { a: '1', b: '2' }, { b: '1' }],
  ])('was not renamed when it %s', (_, before, after) => expect(renames(before, after)).toEqual([]));

  it('is not traced by a line that many files have', () => {
    const many = (count) =>
      Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, `a shared heading\nonly ${n}`]));
    const after = { b: 'a shared heading\nnew one' };
    expect([renames(many(20), after).length, renames(many(21), after).length]).toEqual([1, 0]);
  });
});
