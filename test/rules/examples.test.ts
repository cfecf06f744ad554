import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { problemsOf } from '../../src/run/test-rule.js';
import { memoryTree } from '../../src/tree/memory.js';

describe.each(BUILT_IN_RULES)('the documentation of $id', (rule) => {
  const count = (example) => problemsOf(rule, memoryTree(example.files), example).length;

  // A bad example of these would be a realistic secret.
  if (!['secrets.token', 'secrets.assignment'].includes(rule.id)) {
    it('has a bad example that is reported', () => expect(count(rule.docs.bad)).toBeGreaterThan(0));
  }
  it('has a good example that is not', () => expect(count(rule.docs.good)).toBe(0));
  it('belongs to a rule with a test file', () =>
    expect(existsSync(`test/rules/${rule.id.replace('.', '/')}.test.ts`)).toBe(true));
});
