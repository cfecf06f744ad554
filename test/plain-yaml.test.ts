import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isPlainYaml } from '../src/parse/plain-yaml.js';
import { parseYaml } from '../src/parse/yaml.js';

describe('the quick check of YAML', () => {
  it('accepts keys, lists, comments and block text', () => {
    const yaml =
      '---\n# Pods\nspec:\n  ports:\n  - name: <name> # any\n    args: ["-c", a]\n  run: |\n    a: b: c\nz: {}\n';
    expect(isPlainYaml(yaml)).toBe(true);
  });

  it.each([
    'a: b: c\n',
    'a: b\n  c: d\n',
    'a:\n    b: c\n  d: e\n',
    'a: b\n- c\n',
    'a: "b\n',
    'a: *b\n',
    'a:\n\tb: c\n',
  ])('leaves %j to the parser', (yaml) => expect(isPlainYaml(yaml)).toBe(false));

  it('accepts nothing that the parser refuses', () => {
    const indent = fc.constantFrom('', '', '', ' ', '  ', '  ', '    ');
    const start = fc.constantFrom('a: ', 'a: ', 'b:', '- ', '- c: ', '- d:', '', '#');
    const piece = fc.constantFrom(
      'x',
      'x',
      ' ',
      ' #',
      '#',
      ':',
      '"q"',
      "'",
      '|',
      '>-',
      '[x, y]',
      '{}',
      '- ',
      '*x',
      '...',
    );
    const line = fc.tuple(indent, start, fc.array(piece, { maxLength: 2 })).map((parts) => parts.flat().join(''));
    const texts = fc.sample(fc.array(line, { minLength: 2, maxLength: 5 }), { seed: 1, numRuns: 20_000 });
    const accepted = texts.map((lines) => `${lines.join('\n')}\n`).filter(isPlainYaml);
    expect(accepted.length).toBeGreaterThan(500);
    expect(accepted.filter((yaml) => parseYaml(yaml).fault)).toEqual([]);
  });
});
