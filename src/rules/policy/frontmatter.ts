import { withinTimeLimit } from '../../base/limits.js';
import { compileSchema } from '../../schema/compile.js';
import { findMismatches } from '../../schema/explain.js';
import { defineRule } from '../rule.js';
import { fields, skill, withOptions } from '../shared/examples.js';
import { mismatchProblem } from '../shared/mismatch.js';
import { mergeSchemas, type Schema } from './options.js';

const OPTIONS = { schema: { required: ['license'] } };

export default defineRule({
  id: 'policy.frontmatter',
  severity: 'error',
  off: true,
  options: { schema: {} as Schema, kinds: ['skill'] },
  optionSchemas: { kinds: { type: 'array', items: { enum: ['skill', 'agent', 'command', 'output-style'] } } },
  combine: (earlier, later) => ({ ...earlier, ...later, schema: mergeSchemas(earlier.schema, later.schema ?? {}) }),
  checkOptions: ({ schema = {} }) => void compileSchema(schema),
  docs: {
    summary: 'Frontmatter does not fit a JSON Schema of your own.',
    why: 'In the schema, `expects` words what a value must be, and `help` gives the remedy.',
    bad: withOptions(skill(), OPTIONS),
    good: withOptions(fields('license: MIT'), OPTIONS),
  },
  component({ kind, data }, { report, options }) {
    if (!data || !options.kinds.includes(kind)) return;
    const validate = compileSchema(options.schema);
    for (const mismatch of withinTimeLimit(() => findMismatches(validate, data))) {
      report(mismatchProblem(mismatch, "This repository's policy does not accept that."));
    }
  },
});
