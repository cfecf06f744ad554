import { ignoredSkillsFlaws } from '../plugin/skills.js';
import { defineRule } from '../rule.js';
import { marketplace } from '../shared/examples.js';
import { schemaFlaws } from '../shared/field-flaws.js';
import { type Check, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';

export const checks: Check[] = [
  { roles: ['marketplace', 'entry'], find: schemaFlaws },
  { roles: ['entry'], find: ignoredSkillsFlaws },
];

export default defineRule({
  id: 'marketplace.schema',
  severity: 'error',
  docs: {
    summary: 'A field of `marketplace.json` or of an entry is missing or has the wrong type.',
    why: 'In Codex and Copilot, one bad entry can cost the whole marketplace.',
    source: SOURCES.marketplaces,
    bad: marketplace({ author: 'Example Team' }),
    good: marketplace({ author: { name: 'Example Team' } }),
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
