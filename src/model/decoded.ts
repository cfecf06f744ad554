import { lastIndexWhere } from '../base/collections.js';
import { oncePer } from '../base/lazy.js';
import type { Span } from '../base/span.js';
import type { DataPath } from '../parse/data.js';
import { Source } from '../parse/source.js';
import type { ProjectFile } from './types.js';

/** A file's text as a host has it after decoding, where that differs from what is written. */
export interface Decoded {
  source: Source;
  /** The value or the line of the file that an offset in the decoded text comes from. */
  spanInFile(offset: number): Span;
}

function* stringsIn(value: unknown, path: DataPath = []): Generator<{ text: string; path: DataPath }> {
  if (typeof value === 'string') yield { text: value, path };
  else if (typeof value === 'object' && value !== null) {
    for (const [key, inner] of Object.entries(value)) yield* stringsIn(inner, [...path, key]);
  }
}

function decodedValues(file: ProjectFile): Decoded | undefined {
  const written = file.isMarkdown ? file.text.slice(0, file.markdown.start) : file.text;
  // Only an escape, or YAML that folds several lines into one, can hide something.
  const mayDiffer = written.includes('\\') || (file.isMarkdown && written.includes('\n '));
  const data = file.isLoaded && mayDiffer ? file.data : undefined;
  if (!data) return undefined;
  let length = 0;
  const values = [...stringsIn(data.value)].map(({ text, path }) => {
    const plain = text.replaceAll('\r', ' ');
    length += plain.length + 1;
    return { plain, path, start: length - plain.length - 1 };
  });
  return {
    source: new Source(file.path, Buffer.from(values.map(({ plain }) => plain).join('\n'))),
    spanInFile: (offset) =>
      data.spanOf(...(values[lastIndexWhere(values, ({ start }) => start <= offset)]?.path ?? [])),
  };
}

/** skillgate guesses the code page of a file that is not UTF-8, but hosts read it as UTF-8 all the same. */
function decodedAsUtf8({ source: written }: ProjectFile): Decoded | undefined {
  if (written.asUtf8 === undefined) return undefined;
  const source = new Source(written.path, Buffer.from(written.asUtf8));
  return { source, spanInFile: (offset) => written.spanOfLine(source.lineAt(offset)) };
}

export const decodingsOf = oncePer((file: ProjectFile): Decoded[] =>
  [decodedValues(file), decodedAsUtf8(file)].filter((each) => each !== undefined),
);
