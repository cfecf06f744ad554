import { decode } from '../parse/encoding.js';
import type { Redactor } from '../parse/secrets/redact.js';
import { hunksWithout } from './hunks.js';

export interface ChangedFile {
  /** Its name in the patch. */
  file: string;
  /** Its path in the tree. */
  path: string;
  original: Buffer;
  bytes: Buffer;
  madeExecutable: boolean;
}

/** A patch in git's form, or none if it would show a secret. A file that is not UTF-8 is only named. */
export function formatDiff(changed: ChangedFile, redactor: Redactor): string | undefined {
  const { file, path, original, bytes, madeExecutable } = changed;
  const name = (side: string): string =>
    /[\0-\x1F"\\]/.test(file) ? JSON.stringify(`${side}/${file}`) : `${side}/${file}`;
  const lines = [
    `diff --git ${name('a')} ${name('b')}`,
    ...(madeExecutable ? ['old mode 100644', 'new mode 100755'] : []),
  ];
  const { kind } = decode(original).encoding;
  if (kind !== 'utf-8' && kind !== 'bom') {
    lines.push(`Binary files ${name('a')} and ${name('b')} differ`);
  } else if (!original.equals(bytes)) {
    const hunks = hunksWithout((text) => redactor.redact(text, path) !== text, original.toString(), bytes.toString());
    if (hunks === undefined) return undefined;
    lines.push(`--- ${name('a')}`, `+++ ${name('b')}`, hunks);
  }
  return `${lines.join('\n')}\n`;
}
