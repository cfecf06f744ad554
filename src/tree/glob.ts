import { readingsOf } from '../base/globs.js';

/** The files and folders that match glob patterns, sorted. Dot-folders count, and links are not followed. */
export function expandGlobs(patterns: string[], cwd: string): string[] {
  const fastGlob = require('fast-glob') as typeof import('fast-glob');
  const isWindows = process.platform === 'win32';
  const readings = patterns.flatMap((pattern) => (isWindows ? pattern.replaceAll('\\', '/') : readingsOf(pattern)));
  return fastGlob
    .sync(readings, {
      cwd,
      dot: true,
      onlyFiles: false,
      followSymbolicLinks: false,
      suppressErrors: true,
      caseSensitiveMatch: !isWindows && process.platform !== 'darwin',
      ignore: ['**/node_modules/**'],
    })
    .sort();
}
