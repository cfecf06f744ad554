import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../src/base/limits.js';
import { parseShell } from '../src/parse/shell/commands.js';
import { parseSyntax } from '../src/parse/shell/syntax.js';

const wordsOf = (text) => parseShell(text).map(({ words }) => words.map((word) => word.text));
const programsOf = (text) => parseShell(text).map(({ program }) => program);

describe('what a command starts', () => {
  it.each([
    ['bash -eu -o pipefail a.sh b', { program: 'bash', script: { word: { text: 'a.sh' }, isDirect: false } }],
    ['/usr/bin/python3.12 -u -W ignore a.py', { program: 'python', script: { word: { text: 'a.py' } } }],
    ['python -m notes.cli a.py', { module: { text: 'notes.cli' }, runsInput: false }],
    ['node --require b.js a.js', { script: { word: { text: 'a.js' } } }],
    ['node -e "a()"', { code: { text: 'a()' } }],
    ['bash -s -- a', { runsInput: true }],
    ['bash -n a.sh', { runsInput: false }],
    ['./a.sh', { script: { isDirect: true } }],
    ['env -u A B=1 timeout -s KILL 5 nice -n 3 sh a.sh', { program: 'sh', script: { word: { text: 'a.sh' } } }],
    ['sudo -u root xargs -n 1 rm', { program: 'rm' }],
    ['uv run --with rich --directory tools a.py', { script: { word: { text: 'a.py' } }, folder: { text: 'tools' } }],
    ['npm --prefix=tools run build', { task: { text: 'build' }, folder: { text: 'tools' } }],
    ['npx -y tsx@4 watch a.ts', { program: 'tsx', script: { word: { text: 'a.ts' } } }],
    ['command -v node', { program: 'command' }],
  ])('%s', (text, expected) => expect(parseShell(text)[0]).toMatchObject(expected));
});

describe('the commands in a text', () => {
  it('include a here-document only when a shell runs it', () => {
    expect(programsOf('cat <<END\nrm a\nEND\nsh <<END\nls\nEND\n')).toEqual(['cat', 'sh', 'ls']);
  });

  it('include a substitution in a here-document only when it is unquoted', () => {
    expect(programsOf("cat <<END\n$(date)\nEND\ncat <<'END'\n$(pwd)\nEND\n")).toEqual(['cat', 'date', 'cat']);
  });

  it('include the branches of a case, and not its patterns', () => {
    const commands = parseShell('case $a in rm|./b.sh) one ;; *) two ;; esac; three');
    expect(commands.map(({ program, isConditional }) => [program, isConditional])).toEqual([
      ['one', true],
      ['two', true],
      ['three', false],
    ]);
  });

  it('know their pipeline and their redirections', () => {
    const [first, second, third] = parseShell('a < in | b >> out; c');
    expect([first.isPiped, second.isPiped, first.inputFile.text]).toEqual([false, true, 'in']);
    expect(second.redirects).toMatchObject([{ operator: '>>', target: { text: 'out' } }]);
    expect([second.pipeline === first.pipeline, third.pipeline === first.pipeline]).toEqual([true, false]);
  });

  it('give an inner command the place of the outer one', () => {
    expect(parseShell('a; sh -c "b c"').at(-1)).toMatchObject({
      program: 'b',
      isInner: true,
      span: { start: 3, end: 14 },
    });
  });

  it('come back with the words that they were built from', () => {
    const quotings = [
      (text) => `'${text.replaceAll("'", "'\\''")}'`,
      (text) => `"${text.replace(/["$`\\]/g, '\\$&')}"`,
      (text) => text.replace(/\W/g, '\\$&'),
    ];
    const word = fc.tuple(fc.string({ minLength: 1 }), fc.constantFrom(...quotings));
    const command = fc.tuple(fc.array(word, { maxLength: 4 }), fc.constantFrom('; ', ' && ', ' || ', ' | ', '\n'));
    const property = fc.property(fc.array(command, { minLength: 1, maxLength: 5 }), (commands) => {
      const lines = commands.map(
        ([words, joiner]) => `run ${words.map(([text, quote]) => quote(text)).join(' ')}${joiner}`,
      );
      const expected = commands.map(([words]) => ['run', ...words.map(([text]) => text)]);
      expect(wordsOf(`${lines.join('')}last`)).toEqual([...expected, ['last']]);
    });
    fc.assert(property, { seed: 15, numRuns: 300 });
  });
});

describe('limits', () => {
  const nested = (depth) => `${'a $('.repeat(depth)}b${')'.repeat(depth)}`;

  it('stop at deep nesting', () => {
    expect(programsOf(nested(LIMITS.shellNesting))).toHaveLength(LIMITS.shellNesting + 1);
    expect(parseSyntax(nested(LIMITS.shellNesting + 1))).toBeUndefined();
  });

  it('stop at a long text', () => {
    expect(programsOf('a'.padEnd(LIMITS.shellCharacters))).toEqual(['a']);
    expect(parseSyntax('a'.padEnd(LIMITS.shellCharacters + 1))).toBeUndefined();
  });

  it('stop after three inner shells and eight wrappers', () => {
    expect(programsOf('eval eval eval a').at(-1)).toBe('a');
    expect(programsOf('eval eval eval eval a').at(-1)).toBe('eval');
    expect(programsOf(`${'nohup '.repeat(8)}a; ${'nohup '.repeat(9)}a`)).toEqual(['a', 'nohup']);
  });
});
