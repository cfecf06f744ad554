import { findMismatches } from '../../schema/explain.js';
import { defineRule } from '../rule.js';
import { mismatchProblem } from '../shared/mismatch.js';
import { SOURCES } from '../shared/sources.js';
import { style } from './example.js';
import validateFields from './fields.schema.yml';

export default defineRule({
  id: 'output-style.fields',
  severity: 'warning',
  docs: {
    summary: "An output style's field has the wrong type, or works only in a plugin.",
    source: SOURCES.outputStyles,
    bad: style('keep-coding-instructions: always'),
    good: style('keep-coding-instructions: true'),
  },
  component({ kind, data, plugin }, { report }) {
    if (kind !== 'output-style' || !data) return;
    for (const mismatch of findMismatches(validateFields, data))
      report(mismatchProblem(mismatch, 'Claude Code cannot use the value.'));
    if (plugin || data.get('force-for-plugin') !== true) return;
    report({
      span: data.keySpanOf('force-for-plugin'),
      message: '"force-for-plugin" has no effect outside a plugin.',
      help: 'Remove it.',
    });
  },
});
