import { once } from './lazy.js';
import { ancestorsOf } from './paths.js';

const picomatch = once(() => require('picomatch') as typeof import('picomatch'));

/** A backslash may escape a character, or separate folders as on Windows. A glob is read in both ways. */
export function readingsOf(glob: string): string[] {
  return glob.includes('\\') ? [glob, glob.replaceAll('\\', '/')] : [glob];
}

/** Matches a path when a glob matches it or a folder above it. A later `!glob` takes a match back. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const matchers = globs.map((glob) => ({
    negated: glob.startsWith('!'),
    // A config must mean the same on every system.
    matches: picomatch()(
      readingsOf(glob).map((each) => each.replace(/^!?(?:\.?\/)?|\/$/g, '') || '**'),
      { dot: true, windows: false },
    ),
  }));
  return (path: string): boolean => {
    if (matchers.length === 0) return false;
    const candidates = [path, ...ancestorsOf(path).slice(0, -1)];
    return matchers.findLast(({ matches }) => candidates.some((candidate) => matches(candidate)))?.negated === false;
  };
}
