import { describe, expect, it } from 'vitest';
import { applyBaseline, formatBaseline, readBaseline } from '../../src/changes/baseline.js';
import { pairUp, toRecorded, traceOf } from '../../src/changes/recorded.js';
import { fitsSketch, sketchOf } from '../../src/changes/sketch.js';
import { memoryTree } from '../../src/tree/memory.js';
import { skill } from '../support/cases.js';
import { lintWith, wordRule } from '../support/engine.js';

const problemsIn = (files, severity = 'warning') => lintWith([wordRule('team.a', 'AA', { severity })], files).problems;
const open = (text) => readBaseline({ tree: memoryTree({ 'b.json': text }), path: 'b.json' });
const entry = (file) => ({ file, rule: 'team.a', severity: 'error', fingerprint: '0123456789abcdef' });

describe('the baseline file', () => {
  it('is sorted, with one finding a line', () => {
    const text = formatBaseline([{ ...entry('b'), line: 'left out' }, entry('a')]);
    const [first, second] = ['a', 'b'].map((file) => JSON.stringify(entry(file)));
    expect(text).toBe(`{\n  "version": 1,\n  "findings": [\n    ${first},\n    ${second}\n  ]\n}\n`);
    expect(formatBaseline([])).toBe('{\n  "version": 1,\n  "findings": []\n}\n');
  });

  it('is read back with the place of each entry', () => {
    const text = formatBaseline([entry('a'), entry('b')]);
    const { entries, spanOf } = open(text);
    expect(entries).toEqual([entry('a'), entry('b')]);
    expect(entries.map((each) => spanOf(each).start)).toEqual([text.indexOf('"team.a"'), text.lastIndexOf('"team.a"')]);
  });

  it.each([
    ['{\n\n<<<<<<< HEAD', /^b.json:3: This is not a baseline that can be read. It is not valid JSON: (?!undefined)/],
    ['{"findings": [],\n"version": 2}', /^b.json:2: This is not a baseline that can be read. (?!It is not valid)/],
    ['['.repeat(200) + ']'.repeat(200), /^b.json:1: .*nests/],
  ])('is refused with its line (%#)', (text, message) => expect(() => open(text)).toThrow(message));
});

describe('a recorded finding', () => {
  const lines = (problems) => problems.map((problem) => traceOf(problem).line);
  const of = (text, severity) => problemsIn(skill({ body: text }).files, severity);

  it('pairs with the copy on its own line, or else with any', () => {
    const known = of('old AA').map(traceOf);
    expect(lines(pairUp(of('new AA\nold AA'), known).fresh)).toEqual(['new AA']);
    expect(pairUp(of('edited AA'), known)).toEqual({ fresh: [], unmatched: [] });
  });

  it('does not cover a higher level, and is kept for the highest that it does', () => {
    const [warning, error] = [...of('AA'), ...of('AA', 'error')];
    expect(pairUp([error], [traceOf(warning)])).toEqual({ fresh: [error], unmatched: [traceOf(warning)] });
    expect(pairUp([warning, error], [traceOf(error)]).fresh.map(({ severity }) => severity)).toEqual(['warning']);
  });
});

describe('a baseline entry of another path', () => {
  const notes = (name, text = 'AA') => skill({ name }, { 'notes.md': text }).files;
  function apply(before, after, change = (recorded) => recorded) {
    const entries = problemsIn(before).map(toRecorded).map(change);
    const { fresh, unmatched } = applyBaseline(problemsIn(after), { entries }, memoryTree(after));
    return [fresh.map(({ file }) => file.skill.name), unmatched.map(({ file }) => file.split('/')[1])];
  }

  it('follows a file that is gone', () => expect(apply(notes('a'), notes('b'))).toEqual([[], []]));

  it('does not follow a file that is still there', () => {
    expect(apply(notes('a'), { ...notes('a', 'Mended.'), ...notes('b') })).toEqual([['b'], ['a']]);
  });

  it('does not move to a file with entries of its own', () => {
    expect(apply({ ...notes('a'), ...notes('b') }, notes('b', 'AA\nAA'))).toEqual([['b'], ['a']]);
  });

  it('needs the same text around it, unless the folder has the same name or the entry has no sketch', () => {
    const [before, after] = [notes('a', 'One AA'), notes('b', 'Two AA')];
    expect(apply(before, after)).toEqual([['b'], ['a']]);
    expect(apply(before, after, (each) => ({ ...each, file: 'old/b/notes.md' }))).toEqual([[], []]);
    expect(apply(before, after, (each) => ({ ...each, sketch: undefined }))).toEqual([[], []]);
  });
});

describe('a sketch', () => {
  const file = (...lines) => ({ text: lines.join('\n') });
  const LONGEST = ['aaaaa', 'bbbbb', 'cccc', 'ééé'];

  it('is made of the four longest lines with words, in any order and indentation', () => {
    const sketch = sketchOf(file('z', '----------', 'ééé', 'bbbbb', '   cccc', 'aaaaa', 'aaaaa'));
    expect(sketch).toMatch(/^[\da-f]{6}(?: [\da-f]{6}){3}$/);
    expect(sketch).toBe(LONGEST.map((line) => sketchOf(file(line))).join(' '));
  });

  it('fits a file that has half of them', () => {
    const fits = (count) => fitsSketch(file(...LONGEST.slice(0, count)), sketchOf(file(...LONGEST)));
    expect([fits(1), fits(2)]).toEqual([false, true]);
  });
});
