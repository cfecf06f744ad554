import { expect, it } from 'vitest';
import { brief, lintFiles } from './project.js';

/**
 * Tests a preset's passing example, and then each clause by breaking it. A change is `[from, to]` for whichever file
 * holds that text, or files to add.
 */
export function clauses(preset, example, table) {
  const changed = (change) => {
    if (!Array.isArray(change)) return { ...example, ...change };
    const [path] = Object.entries(example).find(([, text]) => text.replace(...change) !== text);
    return { ...example, [path]: example[path].replace(...change) };
  };
  it(`${preset} passes its example`, () => expect(lintFiles(example, { presets: [preset] })).toEqual([]));
  it.each(table)(`${preset}: %s`, (_, change, ...expected) => {
    const base = expected.some((each) => each.endsWith('version-bump')) ? example : undefined;
    expect(brief(lintFiles(changed(change), { presets: [preset], base })).sort()).toEqual(expected.sort());
  });
}

export const words = (count) => 'word '.repeat(count).trim();
