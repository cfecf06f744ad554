import type { Data } from '../../parse/data.js';
import { findMismatches } from '../../schema/explain.js';
import { defineRule, type Problem } from '../rule.js';
import { plugin } from '../shared/examples.js';
import { mismatchProblem, unknownKeyProblem } from '../shared/mismatch.js';
import { SOURCES } from '../shared/sources.js';
import validateAgentPlugin from './agent-plugins.schema.yml';
import validateFields from './fields.schema.yml';

export const REFUSES_PLUGIN = 'Claude Code refuses the whole plugin.';
export const ENTRY_ONLY_KEYS: readonly string[] = ['source', 'category', 'tags', 'strict', 'relevance'];

const FORGIVEN_KEYS = ['author', 'repository', 'keywords', 'homepage'];
const LOOSE_KEYS = ['metadata', 'experimental'];

function claudeProblems(data: Data): Problem[] {
  return findMismatches(validateFields, data).map((mismatch) => {
    const key = String(mismatch.path[0]);
    if (mismatch.kind === 'unknown' && ENTRY_ONLY_KEYS.includes(key)) {
      const problem = mismatchProblem(
        mismatch,
        'Claude Code ignores it here, and older releases refuse the plugin.',
        'warning',
      );
      return { ...problem, help: 'Move it to the marketplace entry.' };
    }
    if (mismatch.kind === 'unknown') return unknownKeyProblem(mismatch);
    if (LOOSE_KEYS.includes(key)) return mismatchProblem(mismatch, 'Claude Code cannot use it.', 'warning');
    return FORGIVEN_KEYS.includes(key)
      ? mismatchProblem(mismatch, 'Claude Code ignores the field, and older releases refuse the plugin.', 'warning')
      : mismatchProblem(mismatch, REFUSES_PLUGIN);
  });
}

function standardProblems(data: Data): Problem[] {
  return findMismatches(validateAgentPlugin, data).map((mismatch) => {
    const isIgnored = mismatch.path.length === 1 && (mismatch.kind === 'unknown' || mismatch.path[0] === 'extensions');
    if (mismatch.path[0] === '$schema')
      return mismatchProblem(mismatch, 'Clients that know only version 1.0 reject the plugin.', 'warning');
    return mismatchProblem(
      mismatch,
      `Agent Plugins clients ${isIgnored ? 'ignore it' : 'reject the plugin'}.`,
      isIgnored ? 'warning' : 'error',
    );
  });
}

export default defineRule({
  id: 'plugin.schema',
  severity: 'error',
  docs: {
    summary: 'A field of `plugin.json` is missing or has the wrong type.',
    why: 'Most such mistakes make Claude Code refuse the whole plugin. A manifest that names the Agent Plugins 1.0 schema is checked against that.',
    source: SOURCES.plugins,
    bad: plugin({ version: 1 }),
    good: plugin({ version: '1.0.0' }),
  },
  manifest({ file: { data }, format }, { report, known }) {
    const check = format === 'claude' ? claudeProblems : format === 'agent-plugins' ? standardProblems : undefined;
    for (const problem of data && check ? check(data) : []) {
      if (!known.fields.some((field) => problem.identity === `unknown ${field}`)) report(problem);
    }
  },
});
