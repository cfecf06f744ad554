import { decode } from '../parse/encoding.js';
import type { Redactor } from '../parse/secrets/redact.js';

export interface ChangedFile {
  file: string;
  original: Buffer;
  bytes: Buffer;
  madeExecutable: boolean;
}

/** A patch in git's form. Secrets are masked, and a file that is not UTF-8 is only named. */
export function formatDiff({ file, original, bytes, madeExecutable }: ChangedFile, redactor: Redactor): string {
  const { structuredPatch } = require('diff') as typeof import('diff');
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
    lines.push(`--- ${name('a')}`, `+++ ${name('b')}`);
    for (const hunk of structuredPatch('', '', original.toString(), bytes.toString(), '', '', { context: 3 }).hunks) {
      lines.push(
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        redactor.redact(hunk.lines.join('\n')),
      );
    }
  }
  return `${lines.join('\n')}\n`;
}
