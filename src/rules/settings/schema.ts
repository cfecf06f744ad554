import { findMismatches } from '../../schema/explain.js';
import { defineRule } from '../rule.js';
import { settings } from '../shared/examples.js';
import { mismatchProblem } from '../shared/mismatch.js';
import validateSettings from './settings.schema.yml';

export default defineRule({
  id: 'settings.schema',
  severity: 'error',
  docs: {
    summary: 'A value under `permissions` or `sandbox` has the wrong type.',
    why: 'A protection that is written wrongly does not protect.',
    bad: settings({ sandbox: { enabled: 'true' } }),
    good: settings({ sandbox: { enabled: true } }),
  },
  config({ kind, file: { data } }, { report }) {
    if (kind !== 'settings' || !data) return;
    for (const mismatch of findMismatches(validateSettings, data))
      report(mismatchProblem(mismatch, 'Claude Code cannot apply the setting.'));
  },
});
