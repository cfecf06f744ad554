import { isUtf8 } from 'node:buffer';

export type Encoding =
  | { kind: 'utf-8' }
  | { kind: 'bom'; count: number }
  | { kind: 'utf-16' | 'utf-32' }
  /** `label` is a guess, and absent when the file is UTF-8 apart from some stray bytes. */
  | { kind: 'legacy'; label?: string; firstInvalid: number };

export interface Decoded {
  /** Without a byte-order mark, and with its line ends as they are. */
  text: string;
  encoding: Encoding;
}

// Each code page is judged by how much of its non-ASCII text looks like a language that uses it.
const CODE_PAGES: [label: string, plausible: RegExp][] = [
  ['windows-1252', /(?<![^\0-\x7F]{2})[À-ÿŒœ–—‘’“”…•€©®°±«»¿¡\xA0](?![^\0-\x7F]{2})/g],
  ['shift_jis', /[\u4E00-\u9FFF]{0,12}[\u3001-\u30FF][\u3001-\u30FF\u4E00-\u9FFF]*/g],
  ['euc-jp', /[\u4E00-\u9FFF]{0,12}[\u3041-\u30FF][\u3001-\u30FF\u4E00-\u9FFF]*/g],
  ['windows-1251', /(?<![\wА-я])[А-ЯЁ]?[а-яё]+(?![\wА-я])/g],
  ['euc-kr', /(?<![\u4E00-\u9FFF\uAC00-\uD7A3])[\uAC00-\uD7A3]{1,8}(?![\u4E00-\u9FFF\uAC00-\uD7A3])/g],
  ['gbk', /[\u3001-\u3011\u4E00-\u9FFF\uFF01-\uFF5E“”]{2,}/g],
  ['big5', /[\u3001-\u3011\u4E00-\u9FFF\uFF01-\uFF5E]{2,}/g],
];

// Some Node releases take a shortcut that decodes windows-1252 as Latin-1, unless the call is streamed.
const decodeAs = (label: string, bytes: Uint8Array): string => new TextDecoder(label).decode(bytes, { stream: true });

const nonAsciiLength = (text: string): number => text.replace(/[\0-\x7F]+/g, '').length;

function guessCodePage(bytes: Buffer, from: number): string {
  const sample = bytes.subarray(from, from + 20_000);
  const scores = CODE_PAGES.map(([label, plausible]) => {
    const text = decodeAs(label, sample);
    return nonAsciiLength(text.match(plausible)?.join('') ?? '') / (nonAsciiLength(text) || 1);
  });
  const best = Math.max(...scores);
  return CODE_PAGES[scores.findIndex((score) => score >= best - 0.05)]?.[0] ?? 'windows-1252';
}

function decodeLegacy(bytes: Buffer): Decoded {
  const lossy = bytes.toString('utf8').replace(/^\uFEFF/, '');
  const firstInvalid = lossy.indexOf('\uFFFD');
  const invalid = lossy.length - lossy.replaceAll('\uFFFD', '').length;
  if (nonAsciiLength(lossy) >= 2 * invalid) return { text: lossy, encoding: { kind: 'legacy', firstInvalid } };
  const firstHighByte = bytes.findIndex((byte) => byte > 0x7f);
  const label = guessCodePage(bytes, firstHighByte);
  return { text: decodeAs(label, bytes), encoding: { kind: 'legacy', label, firstInvalid: firstHighByte } };
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let offset = 4; offset + 4 <= bytes.length; offset += 4) {
    const code = littleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
    text += code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
  }
  return text;
}

function detectUtf16(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, a file that opens with ASCII still shows a zero in every other byte.
  const opening = bytes.toString('latin1', 0, 6);
  if (/^(?:[\t-~]\0){3}/.test(opening)) return 'utf-16le';
  return /^(?:\0[\t-~]){3}/.test(opening) ? 'utf-16be' : undefined;
}

export function decode(bytes: Buffer): Decoded {
  const mark = bytes.length < 4 ? 0 : bytes.readUInt32BE(0);
  if (mark === 0xfffe0000 || mark === 0x0000feff) {
    return { text: decodeUtf32(bytes, mark !== 0x0000feff), encoding: { kind: 'utf-32' } };
  }
  const utf16 = detectUtf16(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: { kind: 'utf-16' } };
  if (!isUtf8(bytes)) return decodeLegacy(bytes);
  const text = bytes.toString('utf8');
  const count = /^\uFEFF*/.exec(text)?.[0].length ?? 0;
  return { text: text.slice(count), encoding: count > 0 ? { kind: 'bom', count } : { kind: 'utf-8' } };
}

export function looksBinary(bytes: Buffer): boolean {
  const opening = bytes.subarray(0, 8000);
  return opening.includes(0) && !detectUtf16(opening) && !opening.toString('latin1', 0, 2).startsWith('#!');
}
