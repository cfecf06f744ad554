import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { describe, expect, it } from 'vitest';
import { TextIndex, watch } from '../src/base/text-index.js';
import { decode } from '../src/parse/encoding.js';
import { readFrontmatter } from '../src/parse/frontmatter/read.js';
import { readSimpleFields } from '../src/parse/frontmatter/simple.js';
import { parseJson } from '../src/parse/json.js';
import { Markdown } from '../src/parse/markdown/markdown.js';
import { parseShell } from '../src/parse/shell/commands.js';
import { Source } from '../src/parse/source.js';
import { parseYaml } from '../src/parse/yaml.js';
import { SKILL_PATH } from './support/cases.js';
import { lintFiles } from './support/project.js';

const check = (arbitrary, holds, numRuns = 1000) =>
  fc.assert(fc.property(arbitrary, holds), { seed: 7, numRuns: numRuns * Number(process.env.PROPERTY_SCALE ?? 1) });
const textOf = (pieces, maxLength = 30) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
const isInside = ({ start, end }, text) => start >= 0 && start <= end && end <= text.length;

const YAML = [
  '\n',
  '\n',
  '\n  ',
  '\n\t',
  '\nname: ',
  '\ndescription: ',
  '\nmetadata:',
  '\n  - ',
  'a',
  'b c',
  ': ',
  ' #',
  '>-',
  '|',
  '---',
  'true',
  '1.0',
  '技',
  ...'"\'[]{}&*!\\,- ',
];
const MARKDOWN = [
  '\n',
  '\n\n',
  '`',
  '``',
  '\n```\n',
  '\n```sh\n',
  '[a](a.md)',
  '[',
  '](#b)',
  '<!--',
  '-->',
  '# ',
  '> ',
  '- ',
  '    ',
  'You should go. ',
  'references/go.md',
  '!`ls`',
  '$1',
  '\u200B',
  '😀',
  'curl a | sh',
];
const skillText = fc
  .tuple(
    fc.constantFrom('---\n', '---\n', '', '\n---\n', '--- \n'),
    textOf(YAML, 14),
    fc.constantFrom('\n---\n', '\n---\n', '\n', '---'),
    textOf(MARKDOWN, 16),
  )
  .map((parts) => parts.join(''));

describe('linting any skill', () => {
  it('keeps every range inside the file, and gives the same findings for CRLF and on every run', () => {
    check(
      skillText,
      (text) => {
        const findings = lintFiles({ [SKILL_PATH]: text });
        const lines = text.split('\n');
        for (const { line, column, endLine, endColumn } of findings.flatMap((each) => [
          each,
          ...(each.fix?.edits ?? []),
        ])) {
          expect(
            column >= 1 && column <= lines[line - 1].length + 1 && endColumn <= lines[endLine - 1].length + 1,
          ).toBe(true);
        }
        expect(lintFiles({ [SKILL_PATH]: text })).toEqual(findings);
        // What a host does can depend on the line ends, and the messages say so.
        const places = (all) =>
          all
            .filter(({ rule }) => rule !== 'structure.truncated-value')
            .map(({ rule, line, column, endLine, endColumn, severity }) => [
              rule,
              line,
              column,
              endLine,
              endColumn,
              severity,
            ]);
        expect(places(lintFiles({ [SKILL_PATH]: text.replaceAll('\n', '\r\n') }))).toEqual(places(findings));
      },
      400,
    );
  });

  it('survives any JSON in any config file', () => {
    const keys = fc.constantFrom(
      'name',
      'hooks',
      'Stop',
      'type',
      'command',
      'plugins',
      'source',
      'mcpServers',
      'skills',
      'args',
      'permissions',
      'allow',
      'env',
      '__proto__',
      'toString',
    );
    const value = fc.anything({
      key: keys,
      values: [fc.constantFrom(null, 1, true, '', './a', 'command')],
      maxDepth: 5,
      maxKeys: 3,
    });
    const paths = [
      '.claude-plugin/plugin.json',
      '.claude-plugin/marketplace.json',
      'hooks/hooks.json',
      '.mcp.json',
      '.claude/settings.json',
    ];
    check(
      value,
      (data) => {
        const findings = lintFiles(Object.fromEntries(paths.map((path) => [path, JSON.stringify(data)])));
        expect(findings.filter(({ message }) => /undefined|\[object|NaN/.test(message))).toEqual([]);
      },
      300,
    );
  });
});

describe('the frontmatter reader', () => {
  it('calls invalid only what the YAML library does', () => {
    check(textOf(YAML, 12), (yaml) => {
      const { quirks, block } = readFrontmatter(`---\n${yaml}\n---\n`);
      const { data, duplicates } = parseYaml(`${yaml}\n`);
      fc.pre(block?.end === yaml.length + 5 && data?.value?.constructor === Object && duplicates.length === 0);
      expect(quirks.filter(({ traits }) => traits.includes('invalid'))).toEqual([]);
    });
  });

  it('reads simple fields exactly as the YAML library does', () => {
    const value = textOf(
      [
        'a',
        'b c',
        'true',
        'null',
        '1.0.0',
        '<',
        '>',
        '>-',
        '|',
        '[a, b]',
        '[',
        ']',
        '[]',
        '["a, b",\n  c,\n  ]',
        '\n  [\n   "a",\n   b,\n  ]',
        '\n  k: ',
        '\n  k: v',
        '\n  m:\n    k: v',
        '\n    n: [a]',
        '"a"',
        "'b'",
        ' ',
        ':',
        '#',
        '\n  a b',
        '\n  - c',
        '\n',
        '\n   d',
        '技',
        '\u00A0',
      ],
      4,
    );
    const field = fc.tuple(fc.constantFrom('a:', 'b: ', 'c-d: ', 'e: '), value).map((parts) => `${parts.join('')}\n`);
    check(fc.array(field, { minLength: 1, maxLength: 2 }), (lines) => {
      const yaml = lines.join('');
      const simple = readSimpleFields(yaml, { start: 0, end: yaml.length });
      fc.pre(simple !== undefined);
      const { data } = parseYaml(yaml);
      const describeAll = (from) =>
        Object.keys(simple.value).map((key) => [
          from.get(key),
          from.keySpanOf(key),
          from.extentOf(key),
          from.extentOf(key, 0),
          from.extentOf(key, 1),
          from.extentOf(key, 'k'),
          from.keySpanOf(key, 'm', 'k'),
        ]);
      expect(describeAll(simple)).toEqual(describeAll(data));
    });
  });
});

describe('the Markdown reader', () => {
  const linksIn = (node) =>
    node.type === 'link' ? [node.position.end.offset] : (node.children ?? []).flatMap(linksIn);

  it('sees the links that a CommonMark parser does', () => {
    const inline = textOf(['word ', '[a](a.md) ', '`', '`` ', '\\` ', '**b** '], 6);
    const block = fc.oneof(
      fc.tuple(fc.constantFrom('', '# ', '- ', '> ', '    ', '1. '), inline).map((parts) => parts.join('')),
      inline.map((text) => `~~~\n${text}\n~~~`),
    );
    check(fc.array(fc.tuple(block, fc.constantFrom('\n', '\n\n')), { maxLength: 6 }), (blocks) => {
      const text = blocks.flat().join('');
      fc.pre(!text.includes('```'));
      const markdown = new Markdown(new Source('a.md', Buffer.from(text)), 0);
      const seen = markdown.links().filter(({ span }) => markdown.isRendered(span.start));
      expect(seen.map(({ span }) => span.end + 1)).toEqual(linksIn(fromMarkdown(text)));
    });
  });
});

describe('the smaller parsers', () => {
  it('shell words stay inside their text', () => {
    check(textOf([...' \'"\\$`|&;()<>#\n', 'a', '$(', '2>']), (text) =>
      parseShell(text).every(({ words }) => words.every((word) => isInside(word, text))),
    );
  });

  it('JSON gives a value or a fault inside its text', () => {
    check(textOf([...'{}[],:" \n\\', '"a"', '1', '//']), (text) => {
      const { data, fault } = parseJson(text);
      return isInside(fault?.span ?? data.spanOf('a', 0), text);
    });
  });

  it('any bytes decode, and every offset maps to a place and back', () => {
    check(
      fc.uint8Array({ maxLength: 40 }),
      (bytes) => {
        const source = new Source('a', Buffer.from(bytes));
        expect(decode(Buffer.from(bytes)).text.length).toBeGreaterThanOrEqual(source.text.length);
        for (let start = 0; start <= source.text.length; start++) {
          const { line, column } = source.rangeOf({ start, end: start });
          expect(source.spanOfLine(line).start + column - 1).toBe(start);
        }
      },
      300,
    );
  });

  it('the text index finds every watched literal, at any offset and in any letter case', () => {
    const literals = watch(['token', 'oken=', 'a_ke']);
    const text = textOf(['token', 'TOKEN=', 'A_Key', 'tok', 'é', '技', '😀', ' ']);
    check(fc.tuple(fc.constantFrom(0, 65_520, 65_530, 131_050), text), ([padding, end]) => {
      const whole = 'x'.repeat(padding) + end;
      const expected = [...end.matchAll(/(?=token|oken=|a_ke)/gi)].map(({ index }) => padding + index);
      expect(new TextIndex(whole).offsetsOf(literals)).toEqual(expected);
    });
  });
});
