import { describe, expect, it } from 'vitest';
import { SKILL_PATH, skillText } from './support/cases.js';
import { brief, lintFiles } from './support/project.js';

/** Encodes by inverting the platform's own decoder. */
function encode(label, text) {
  const table = new Map();
  const read = (bytes) => new TextDecoder(label).decode(Uint8Array.from(bytes), { stream: true });
  for (let lead = 0xff; lead >= 0x80; lead--) {
    for (let trail = 0x40; trail < 0xff; trail++) table.set(read([lead, trail]), [lead, trail]);
    table.set(read([lead]), [lead]);
  }
  return Buffer.from(
    [...text].flatMap((character) => (character < '\x80' ? character.charCodeAt(0) : table.get(character))),
  );
}

const flawed = (description, heading) =>
  skillText({ description, body: `See [a](#${heading}) and [b](gone.md).\n\n## ${heading}` });
const FRENCH = flawed('Rédige les notes de version à partir des demandes fusionnées.', 'détails');
const positions = (findings) =>
  findings
    .filter(({ rule }) => rule !== 'structure.encoding')
    .map(({ rule, line, column, endColumn }) => [rule, line, column, endColumn]);

describe('a skill in another encoding', () => {
  it.each([
    ['CRLF', FRENCH, (text) => text.replaceAll('\n', '\r\n'), undefined],
    ['bare CR', FRENCH, (text) => text.replaceAll('\n', '\r'), 'bare CR'],
    ['a byte-order mark', FRENCH, (text) => `\uFEFF${text}`, 'byte-order mark'],
    ['UTF-16LE', FRENCH, (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'), 'UTF-16'],
    ['UTF-16BE without a mark', FRENCH, (text) => Buffer.from(text, 'utf16le').swap16(), 'UTF-16'],
    ...[
      ['windows-1252', FRENCH],
      ['windows-1251', flawed('Составляет примечания к выпуску по запросу пользователя.', 'детали')],
      ['shift_jis', flawed('マージされたプルリクエストからリリースノートを作成します。', '使い方')],
      ['gbk', flawed('根据已合并的拉取请求起草发布说明，用于生成变更日志。', '用法')],
      ['euc-kr', flawed('병합된 풀 리퀘스트에서 릴리스 노트를 작성합니다.', '사용법')],
    ].map(([label, text]) => [label, text, () => encode(label, text), label]),
  ])('with %s gets the findings of its clean form, and only the true one on top', (_, text, save, cause) => {
    const clean = lintFiles({ [SKILL_PATH]: text });
    const saved = lintFiles({ [SKILL_PATH]: save(text) });
    expect(brief(clean)).toEqual(['error references.broken-link']);
    expect(positions(saved)).toEqual(positions(clean));
    expect(saved.filter(({ rule }) => rule === 'structure.encoding').map(({ message }) => message)).toEqual(
      cause ? [expect.stringContaining(cause)] : [],
    );
  });
});

describe('the first byte that is not UTF-8', () => {
  it.each([
    ['a code page', Buffer.from('Caf\xE9 menu', 'latin1'), 4],
    ['a stray byte', Buffer.concat([Buffer.from('é è à '), Buffer.from([0xff])]), 7],
  ])('is pointed at in %s, whatever the line ends', (_, bytes, column) => {
    for (const lineEnd of ['\n', '\r\n']) {
      const saved = Buffer.concat([Buffer.from(`Step.${lineEnd}`.repeat(20)), bytes, Buffer.from(lineEnd)]);
      const findings = lintFiles({ [SKILL_PATH]: skillText(), [SKILL_PATH.replace('SKILL', 'notes')]: saved });
      expect(findings.filter(({ rule }) => rule === 'structure.encoding')).toMatchObject([{ line: 21, column }]);
    }
  });
});
