import { once } from '../base/lazy.js';
import type { Span } from '../base/span.js';

export type DataPath = readonly (string | number)[];

export interface DataNode {
  span: Span;
  keySpan?: Span;
  /** By key, or by index as a string. */
  children?: Map<string, DataNode>;
}

/** A parsed JSON or YAML value that can say where each of its parts stands. */
export class Data {
  readonly #root: () => DataNode;

  constructor(
    readonly value: unknown,
    locate: () => DataNode,
  ) {
    this.#root = once(locate);
  }

  get(...path: DataPath): unknown {
    let value = this.value;
    for (const step of path) {
      if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step)) return undefined;
      value = (value as Record<string, unknown>)[step];
    }
    return value;
  }

  text(...path: DataPath): string | undefined {
    const value = this.get(...path);
    return typeof value === 'string' ? value : undefined;
  }

  /** The value's span. For an empty, absent or nested value it is the nearest key, which reads better. */
  spanOf(...path: DataPath): Span {
    const node = this.#nearest(path);
    return node.children || node.span.start === node.span.end ? this.keySpanOf(...path) : node.span;
  }

  keySpanOf(...path: DataPath): Span {
    const { keySpan, span, children } = this.#nearest(path);
    return keySpan ?? (children ? { start: span.start, end: Math.min(span.end, span.start + 1) } : span);
  }

  /** The whole value as written, for a fix to replace. */
  extentOf(...path: DataPath): Span {
    return this.#nearest(path).span;
  }

  #nearest(path: DataPath): DataNode {
    let node = this.#root();
    for (const step of path) {
      const child = node.children?.get(String(step));
      if (!child) break;
      node = child;
    }
    return node;
  }
}

/** Slips of copying and pasting, for which a parser's own diagnosis would mislead. */
export function pastingSlipIn(faulty: string): string | undefined {
  if (/^(?:```|~~~)/.test(faulty)) return 'this is a Markdown code fence, which does not belong in the file';
  return /(?:^ *|:)[^\S \t\r\n]/.test(faulty)
    ? 'this line needs an ordinary space where it has a special one'
    : undefined;
}

export interface SyntaxFault {
  span: Span;
  /** A clause in plain words, such as "a comma before the closing bracket". */
  cause: string;
}

export interface Parsed {
  data?: Data;
  fault?: SyntaxFault;
  /** The limit that the text is past. */
  limit?: string;
}

/** Sets a member even when its key is `__proto__`. */
export function setMember(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
