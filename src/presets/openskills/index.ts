import { joinPath } from '../../base/paths.js';
import { defineRule } from '../../rules/rule.js';
import { schemaProblems } from '../claimed-schema.js';
import { type Preset, TEXT } from '../preset.js';

const METADATA = {
  type: 'object',
  required: ['source', 'sourceType', 'installedAt'],
  properties: {
    source: TEXT,
    sourceType: { enum: ['git', 'github', 'local'] },
    repoUrl: TEXT,
    subpath: TEXT,
    installedAt: { type: 'string', pattern: String.raw`^\d{4}-\d\d-\d\dT`, expects: 'an ISO 8601 time' },
  },
  if: { required: ['sourceType'], properties: { sourceType: { enum: ['git', 'github'] } } },
  then: { required: ['repoUrl'] },
};

const shadowed = defineRule({
  id: 'openskills.shadowed',
  severity: 'warning',
  locked: true,
  docs: { summary: 'A skill in `.claude/skills` is hidden by one of the same name in `.agent/skills`.' },
  skill({ path, file, projectFolder, defaultName }, { report, project }) {
    if (projectFolder === undefined || path !== joinPath(projectFolder, '.claude/skills', defaultName, 'SKILL.md'))
      return;
    const winner = project.files.find(joinPath(projectFolder, '.agent/skills', defaultName, 'SKILL.md'));
    if (winner && winner !== file)
      report({
        message: `openskills reads ${winner.path} instead of this skill.`,
        help: 'Remove or rename one of them.',
      });
  },
});

const metadata = defineRule({
  id: 'openskills.metadata',
  severity: 'error',
  locked: true,
  claims: /(?:^|\/)\.openskills\.json$/,
  docs: { summary: 'An `.openskills.json` is malformed.' },
  claimed(file, { report }) {
    for (const problem of schemaProblems(file, METADATA, 'openskills cannot update the skill.')) report(problem);
  },
});

export const openskills: Preset = {
  name: 'openskills',
  summary: 'For projects that install skills with openskills. A stale table in `AGENTS.md` is an error.',
  ownRules: [shadowed, metadata],
  rules: { 'references.catalog': 'error' },
};
