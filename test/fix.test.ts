import { chmodSync, readdirSync, statSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { settleFixes } from '../src/engine/fix.js';
import { memoryTree } from '../src/tree/memory.js';
import { body, described, SKILL_FOLDER, SKILL_PATH, skillText } from './support/cases.js';
import { cli, folderWith, git, lintTree, read, repositoryWith, write } from './support/project.js';

const SETTINGS = { seed: 20_261_220, numRuns: 500 };

function fixed(text, unsafe = false) {
  const replaced = settleFixes(memoryTree({ [SKILL_PATH]: text }), (tree) => lintTree(tree).problems, unsafe);
  return replaced.get(SKILL_PATH)?.bytes.toString() ?? text;
}

const PIECES = [...'abc é技😀 :#"\'\\[]{}&*!|>%@`,-?', ': ', ' #', '---', '  ', 'word', 'Use when', '\\n', "''"];
const line = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 14 }).map((pieces) => pieces.join(''));
const text = fc.oneof(
  line,
  fc.string(),
  fc.tuple(line, fc.constantFrom('\n', '\n  '), line).map((parts) => parts.join('')),
);
const wordsOf = (value) => value.replaceAll('\\x2D', '-').match(/[\p{L}\p{N}]+/gu) ?? [];

describe('a fix of any description', () => {
  it('loses no word, changes no other byte, and settles', () => {
    fc.assert(
      fc.property(text, fc.constantFrom('\n', '\r\n'), fc.boolean(), (description, lineEnd, unsafe) => {
        const [head, tail] = [
          '---\n# Before\nname: release-notes\ndescription: ',
          '\nlicense: MIT  # After\n---\n\nBody. \n',
        ].map((part) => part.replaceAll('\n', lineEnd));
        const after = fixed(head + description.replaceAll('\n', lineEnd) + tail, unsafe);
        fc.pre(!/\n\s*(?:---|[a-z]+:)/.test(description));
        expect([after.startsWith(head), after.endsWith(tail)]).toEqual([true, true]);
        const value = after.slice(head.length, -tail.length);
        expect(wordsOf(value.replaceAll('\\n', ' ')).join('').replaceAll('n', '')).toBe(
          wordsOf(description).join('').replaceAll('n', ''),
        );
        expect(fixed(after, unsafe)).toBe(after);
      }),
      SETTINGS,
    );
  });

  it('makes a strict parser read exactly the line that was written', () => {
    const plain = line.filter((each) => !/^[\s"'|>]|\s$| {2}#/.test(each));
    fc.assert(
      fc.property(plain, (description) => {
        const after = fixed(skillText({ description }), true);
        expect(parse(after.slice(4, after.indexOf('---', 4))).description).toBe(description);
      }),
      SETTINGS,
    );
  });
});

describe('--fix', () => {
  it('repairs a file in place, keeps its mode, and leaves nothing else', async () => {
    const folder = folderWith({ [SKILL_PATH]: `\uFEFF\n${skillText({ description: 'Use when: asked for notes' })}` });
    chmodSync(`${folder}/${SKILL_PATH}`, 0o640);
    expect((await cli(folder, ['--fix'])).status).toBe(0);
    expect(read(folder, SKILL_PATH)).toBe(skillText({ description: '"Use when: asked for notes"' }));
    expect(statSync(`${folder}/${SKILL_PATH}`).mode & 0o777).toBe(0o640);
    expect(readdirSync(`${folder}/${SKILL_FOLDER}`)).toEqual(['SKILL.md']);
  });

  it('keeps each line end of a mixed file', () => {
    const mixed = (value) => `---\r\nname: release-notes\ndescription: ${value}\r\n---\nBody\r\n`;
    expect(fixed(mixed('a: b'))).toBe(mixed('"a: b"'));
  });

  it('leaves renames to --fix-unsafe', async () => {
    const folder = folderWith({ [SKILL_PATH]: skillText({ name: 'other' }) });
    expect((await cli(folder, ['--fix'])).status).toBe(1);
    expect((await cli(folder, ['--fix-unsafe'])).status).toBe(0);
    expect(read(folder, SKILL_PATH)).toBe(skillText());
  });

  it('converts UTF-16, but does not guess at a code page', async () => {
    const latin = Buffer.from(skillText({ description: 'Café: a' }), 'latin1');
    const folder = folderWith({
      [SKILL_PATH]: Buffer.from(`\uFEFF${skillText()}`, 'utf16le'),
      [`other/${SKILL_PATH}`]: latin,
    });
    await cli(folder, ['--fix']);
    expect([read(folder, SKILL_PATH), read(folder, `other/${SKILL_PATH}`)]).toEqual([skillText(), latin.toString()]);
  });

  it('does not touch what is suppressed', () => {
    const suppressed = skillText({ fields: '# skillgate-disable-next-line\nargument-hint: [a]' });
    expect(fixed(suppressed)).toBe(suppressed);
  });
});

describe('--diff', () => {
  it('writes nothing, and prints a patch that git applies', async () => {
    const { files } = body('Run `./scripts/a.sh`.', { 'scripts/a.sh': '#!/bin/sh\n' });
    const folder = repositoryWith({
      ...files,
      [`other/${SKILL_PATH}`]: described('Use when: asked for notes').files[SKILL_PATH],
    });
    const { stdout, status } = await cli(folder, ['--diff']);
    expect([status, git(folder, 'status', '--short')]).toEqual([1, '']);
    write(folder, { 'fix.patch': stdout });
    git(folder, 'apply', 'fix.patch');
    expect((await cli(folder)).status).toBe(0);
  });
});
