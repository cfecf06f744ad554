/** The files and folders that match glob patterns, sorted. Dot-folders count, and links are not followed. */
export function expandGlobs(patterns: string[], cwd: string): string[] {
  const fastGlob = require('fast-glob') as typeof import('fast-glob');
  const options = { dot: true, onlyFiles: false, followSymbolicLinks: false, suppressErrors: true };
  return fastGlob.sync(patterns, { ...options, cwd, ignore: ['**/node_modules/**'] }).sort();
}
