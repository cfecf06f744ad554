import { describe, expect, it } from 'vitest';
import { settleFixes } from '../../src/engine/fix.js';
import { Source } from '../../src/parse/source.js';
import { memoryTree } from '../../src/tree/memory.js';

/** Settles the fixes that `fixesFor` gives for the text of a.md. */
function settle(content, fixesFor, { unsafeToo = false, others } = {}) {
  const problemsIn = (tree) =>
    fixesFor(new Source('a.md', tree.read('a.md')).text).map((fix) => ({
      file: { path: 'a.md' },
      fix: fix && { title: 't', safe: true, ...fix },
    }));
  return settleFixes(memoryTree({ 'a.md': content, ...others }), problemsIn, unsafeToo);
}
const fixed = (...args) =>
  settle(...args)
    .get('a.md')
    ?.bytes.toString();
const editsFor = (text, from, to) =>
  text.includes(from) ? [{ start: text.indexOf(from), end: text.indexOf(from) + from.length, text: to }] : [];
const replacing =
  (...pairs) =>
  (text) =>
    pairs.map(([from, to, more]) => ({ edits: editsFor(text, from, to), ...more }));

describe('fixes', () => {
  it('that are unsafe apply only on request', () => {
    const fixes = (text) => [undefined, ...replacing(['a', 'x'], ['c', 'y', { safe: false }])(text)];
    expect([fixed('a b c', fixes), fixed('a b c', fixes, { unsafeToo: true })]).toEqual(['x b c', 'x b y']);
  });

  it('that change nothing leave no trace', () => expect(settle('a', replacing(['a', 'a'])).size).toBe(0));

  it.each([
    ['overlap', ['ab', 'x'], ['bc', 'y'], 'xc'],
    ['touch from the left', ['bc', 'x'], ['a', 'y'], 'yx'],
  ])('that %s are applied one after the other', (_, first, second, expected) => {
    expect(fixed('abc', replacing(first, second))).toBe(expected);
  });

  it.each([
    [[1, 2], [2, 3], 'axcd'],
    [[1, 2], [0, 1], 'axcd'],
    [[1, 2], [3, 4], 'axcy'],
    [[2, 3], [0, 1], 'ybxd'],
  ])('at %j and %j share a round only when they are apart', (first, second, expected) => {
    const edit = ([start, end], text) => ({ edits: [{ start, end, text }] });
    expect(fixed('abcd', (text) => (text === 'abcd' ? [edit(first, 'x'), edit(second, 'y')] : []))).toBe(expected);
  });

  it('are applied whole or not at all', () => {
    const both = (text) => ({ edits: [...editsFor(text, 'a', 'y'), ...editsFor(text, 'c', 'y')] });
    expect(
      fixed('a b c', (text) => (text === 'a b c' ? [...replacing(['c', 'x'], ['b', 'x'])(text), both(text)] : [])),
    ).toBe('a x x');
  });

  it('that never settle stop after ten rounds', () => expect(fixed('a', replacing(['a', 'aa']))).toHaveLength(11));

  it.each([
    ['1\r\n2\r\na\r\n3', 'a', 'x\ny', '1\r\n2\r\nx\r\ny\r\n3'],
    ['1\r\na\nb\r\nc\r\n', 'a\nb\nc', 'x\ny\nz\n', '1\r\nx\ny\r\nz\r\n\r\n'],
    ['\uFEFF\uFEFFa\n', 'a', 'x', '\uFEFF\uFEFFx\n'],
  ])('keep the line ends and the mark of %j', (content, from, to, expected) => {
    expect(fixed(content, replacing([from, to]))).toBe(expected);
  });

  it('edit a file in another encoding only once it is saved as UTF-8', () => {
    const content = Buffer.from('\uFEFFa é', 'utf16le');
    expect(fixed(content, replacing(['a', 'x']))).toBeUndefined();
    const saveOnce = (text) => (text === 'a é' ? [{}, { action: 'save-as-utf-8' }] : []);
    expect(fixed(content, saveOnce)).toBe('a é');
  });

  it('change line ends, and no other byte', () => {
    const { bytes } = settle(Buffer.from('a\xE9\rb\r\nc', 'latin1'), () => [{ action: 'use-lf' }]).get('a.md');
    expect(bytes.toString('latin1')).toBe('a\xE9\nb\nc');
  });

  it('reach another file by its real path, but none outside', () => {
    const others = { 'run.sh': 'go', link: { symlink: 'run.sh' }, out: { symlink: '../x' } };
    const fixes = () => [{ file: 'link' }, ...['link', 'out'].map((file) => ({ action: 'make-executable', file }))];
    expect([...settle('a', fixes, { others })]).toEqual([
      ['run.sh', { bytes: Buffer.from('go'), madeExecutable: true }],
    ]);
    expect(settle('a', replacing(['a', 'x'])).get('a.md').madeExecutable).toBe(false);
  });
});
