import { once } from './lazy.js';
import { ancestorsOf } from './paths.js';

const picomatch = once(() => require('picomatch') as typeof import('picomatch'));

/** Matches a path when a glob matches it or a folder above it. A later `!glob` takes a match back. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const matchers = globs.map((glob) => ({
    negated: glob.startsWith('!'),
    matches: picomatch()(glob.replace(/^!?(?:\.?\/)?|\/$/g, '') || '**', { dot: true }),
  }));
  return (path: string): boolean => {
    if (matchers.length === 0) return false;
    const candidates = [path, ...ancestorsOf(path).slice(0, -1)];
    return matchers.findLast(({ matches }) => candidates.some((candidate) => matches(candidate)))?.negated === false;
  };
}
