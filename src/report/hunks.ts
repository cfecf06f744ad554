// git applies no hunk that has less context than this, unless it is told to.
const CONTEXTS = [3, 2, 1];

/**
 * The hunks of a patch, with less context where that keeps a secret out. There are none when a secret is on or next to
 * a changed line, since a masked patch would not apply.
 */
export function hunksWithout(
  holdsSecret: (text: string) => boolean,
  before: string,
  after: string,
): string | undefined {
  const { structuredPatch } = require('diff') as typeof import('diff');
  for (const context of CONTEXTS) {
    const { hunks } = structuredPatch('', '', before, after, '', '', { context });
    if (hunks.some(({ lines }) => holdsSecret(lines.map((line) => line.slice(1)).join('\n')))) continue;
    return hunks
      .flatMap((hunk) => [`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines])
      .join('\n');
  }
  return undefined;
}
