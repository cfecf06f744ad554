import { defineRule } from 'skillgate';

export default defineRule({
  id: 'team.owner',
  severity: 'error',
  options: { teams: ['docs', 'platform'] },
  docs: { summary: 'A skill names no team, or an unknown one, as its owner.' },
  skill({ data }, { report, options }) {
    // Frontmatter that cannot be read has a finding already.
    if (!data || options.teams.includes(data.text('metadata', 'owner'))) return;
    report({
      span: data.spanOf('metadata', 'owner'),
      message: 'No known team owns this skill, so nobody is asked to review it.',
      help: `Set metadata.owner to ${options.teams.join(' or ')}.`,
    });
  },
});
