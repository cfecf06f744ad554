import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseToml } from '../src/parse/toml.js';

const at = (text, { start, end }) => text.slice(start, end);

describe('TOML', () => {
  it('gives values with their places', () => {
    const text = 'a.b = 1\n[[list]]\nname = "x"\n[[list]]\n"na me" = [true, { c = 2 }]\n[list.inner]\nd = 3\n';
    const { data } = parseToml(text);
    expect(data.value).toEqual({ a: { b: 1 }, list: [{ name: 'x' }, { 'na me': [true, { c: 2 }], inner: { d: 3 } }] });
    expect(at(text, data.spanOf('list', 1, 'na me', 1, 'c'))).toBe('2');
    expect(at(text, data.keySpanOf('list', 0, 'name'))).toBe('name');
  });

  it('points at a bad escape', () => {
    const text = 'prompt = """Match \\d+."""\n';
    expect(at(text, parseToml(text).fault.span)).toBe('\\d');
  });

  it('takes __proto__ as a key like any other', () => {
    expect(parseToml('[__proto__]\npolluted = 1\n').data.get('__proto__', 'polluted')).toBe(1);
    expect({}.polluted).toBeUndefined();
  });

  it.each([`a = ${'['.repeat(20_000)}${']'.repeat(20_000)}`, `${'a.'.repeat(5000)}a = 1`])(
    'stops at deep nesting',
    (text) => {
      expect(parseToml(text).limit).toContain('nests deeper');
    },
  );

  it('gives data, or a fault inside the text, for any input', () => {
    const piece = fc.constantFrom('a', 'b', '.', ' = ', '1', '"', "'''", '\\', '[', ']', '{', '}', ',', '\n', '#', 'é');
    const property = fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
      const text = pieces.join('');
      const { data, fault } = parseToml(text);
      return data !== undefined || fault.span.start < text.length;
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
