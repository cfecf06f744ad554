import { describe, it } from 'vitest';
import { testRule } from '../../src/run/test-rule.js';

export * from '../../src/rules/shared/examples.js';

/** One test for each case of a rule. */
export function cases(rule, table) {
  describe(rule.id, () => {
    for (const [title, testCase] of Object.entries(table)) it(title, () => testRule(rule, testCase));
  });
}

function withFile(example, path, text, more) {
  return { ...example, files: { ...example.files, [path]: text }, ...more };
}

/** Marks a place in whichever file holds the text, as in `at(example, 'name: «x»')`. */
export function at(example, marked, more = {}) {
  const plain = marked.replace(/[«»]/g, '');
  const [path, text] = Object.entries(example.files).find(([, file]) => file.includes?.(plain)) ?? [];
  if (!path) throw new Error(`No file holds ${plain}`);
  return withFile(
    example,
    path,
    text.replace(plain, () => marked),
    more,
  );
}

/** Expects a finding about a whole file, named by the end of its path. */
export function whole(example, ending, more = {}) {
  const path = Object.keys(example.files).find((each) => each.endsWith(ending));
  return withFile(example, path, `«»${example.files[path]}`, more);
}

export const plus = (example, files) => ({ ...example, files: { ...example.files, ...files } });
