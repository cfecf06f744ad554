import { lastIndexWhere } from '../base/collections.js';
import type { Span } from '../base/span.js';
import { TextIndex } from '../base/text-index.js';
import { decode, type Encoding } from './encoding.js';

/** Lines and columns count from 1, columns in UTF-16 units. The end column is exclusive. */
export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** A decoded text file. */
export class Source {
  /** With LF line ends and no byte-order mark, so that rules see the same text however the file was saved. */
  readonly text: string;
  /** An offset in it counts in `text`. */
  readonly encoding: Encoding;
  /** The first line end in the file. */
  readonly lineEnd: '\n' | '\r\n' | '\r';
  readonly index: TextIndex;
  /** The text as a reader of UTF-8 has it, when `text` comes from a guessed code page. */
  readonly asUtf8?: string;
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    bytes: Buffer,
  ) {
    const { text, encoding } = decode(bytes);
    if (encoding.kind === 'legacy' && encoding.label) this.asUtf8 = bytes.toString('utf8');
    this.lineEnd = lineEndOf(text);
    this.text = text.includes('\r') ? text.replaceAll(this.lineEnd === '\r' ? '\r' : '\r\n', '\n') : text;
    this.encoding =
      encoding.kind === 'legacy'
        ? { ...encoding, firstInvalid: text.slice(0, encoding.firstInvalid).replaceAll('\r\n', '\n').length }
        : encoding;
    this.index = new TextIndex(this.text);
  }

  /** The size in UTF-8 with the file's own line ends, which is what a host's limit counts. */
  get byteLength(): number {
    return Buffer.byteLength(this.text) + (this.lineEnd.length - 1) * (this.lineStarts.length - 1);
  }

  /** The first line that a reader of only so many bytes does not get whole. */
  lineCutAt(bytes: number): number {
    const saved = Buffer.from(this.text.slice(0, bytes).replaceAll('\n', this.lineEnd));
    return saved.toString('utf8', 0, bytes).split(this.lineEnd).length;
  }

  get lineStarts(): readonly number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let end = this.text.indexOf('\n'); end >= 0; end = this.text.indexOf('\n', end + 1)) {
        this.#lineStarts.push(end + 1);
      }
    }
    return this.#lineStarts;
  }

  lineAt(offset: number): number {
    return lastIndexWhere(this.lineStarts, (start) => start <= offset) + 1;
  }

  /** Without the line end. */
  spanOfLine(line: number): Span {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    return { start, end: (this.lineStarts[line] ?? this.text.length + 1) - 1 };
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  rangeOf({ start, end }: Span): Range {
    const line = this.lineAt(start);
    const endLine = this.lineAt(end);
    const column = start - this.spanOfLine(line).start + 1;
    return { line, column, endLine, endColumn: end - this.spanOfLine(endLine).start + 1 };
  }

  /** The text on the same line before an offset, bounded so that many hits on a long line stay cheap. */
  before(offset: number, most = 200): string {
    const text = this.text.slice(Math.max(0, offset - most), offset);
    return text.slice(text.lastIndexOf('\n') + 1);
  }

  /** The text on the same line after an offset, bounded likewise. */
  after(offset: number, most = 200): string {
    const text = this.text.slice(offset, offset + most);
    return text.includes('\n') ? text.slice(0, text.indexOf('\n')) : text;
  }
}

function lineEndOf(text: string): '\n' | '\r\n' | '\r' {
  const first = text.indexOf('\n');
  if (first < 0) return text.includes('\r') ? '\r' : '\n';
  return text[first - 1] === '\r' ? '\r\n' : '\n';
}
