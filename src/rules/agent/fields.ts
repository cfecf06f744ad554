import { findMismatches } from '../../schema/explain.js';
import { defineRule } from '../rule.js';
import { agent } from '../shared/examples.js';
import { mismatchProblem } from '../shared/mismatch.js';
import { modelProblem } from '../shared/models.js';
import { SOURCES } from '../shared/sources.js';
import validateFields from './fields.schema.yml';

export default defineRule({
  id: 'agent.fields',
  severity: 'warning',
  docs: {
    summary: "An agent's field has a type or value that Claude Code does not know.",
    why: 'The agent loads and validation passes, so nothing else tells you. An unknown colour or model is only advice.',
    source: SOURCES.agents,
    bad: agent('maxTurns: many'),
    good: agent('maxTurns: 20'),
  },
  component({ kind, data }, { report, known }) {
    if (kind !== 'agent' || !data) return;
    for (const mismatch of findMismatches(validateFields, data)) {
      report(
        mismatchProblem(
          mismatch,
          'Claude Code cannot use the value.',
          mismatch.path[0] === 'color' ? 'info' : 'warning',
        ),
      );
    }
    report(modelProblem(data, known));
  },
});
