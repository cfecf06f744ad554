import { defineRule } from '../rule.js';
import { plugin } from '../shared/examples.js';
import { schemaFlaws } from '../shared/field-flaws.js';
import { type Check, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';
import { ignoredSkillsFlaws } from './skills.js';

export const checks: Check[] = [
  { roles: ['manifest'], find: schemaFlaws },
  { roles: ['manifest'], find: ignoredSkillsFlaws },
];

export default defineRule({
  id: 'plugin.schema',
  severity: 'error',
  docs: {
    summary: "A field of a plugin's manifest is missing or has the wrong type.",
    why: 'Most such mistakes make a host refuse the whole plugin. Each host has its own schema. A manifest that names the Agent Plugins 1.0 schema is checked against that.',
    source: SOURCES.plugins,
    bad: plugin({ version: 1 }),
    good: plugin({ version: '1.0.0' }),
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
