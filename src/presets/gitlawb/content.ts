import { countCharacters, quote } from '../../base/words.js';
import type { Skill } from '../../model/types.js';
import { findHeading } from '../../rules/policy/sections.js';
import { defineRule } from '../../rules/rule.js';

const SHORTEST_BODY = 200;

export const bodyLength = defineRule({
  id: 'gitlawb.body-length',
  severity: 'error',
  locked: true,
  docs: { summary: `A body has fewer than ${SHORTEST_BODY} characters.` },
  skill({ file }, { report }) {
    const length = countCharacters(file.markdown.body.trim());
    if (length >= SHORTEST_BODY) return;
    report({
      message: `The body has ${length} characters, and the registry asks for ${SHORTEST_BODY}.`,
      help: 'Describe the procedure in full.',
    });
  },
});

const BUMPS = [
  { heading: '## Use this skill when', needs: 'major' },
  { heading: '## Do NOT use this skill when', needs: 'major' },
  { heading: '## Procedure', needs: 'minor' },
] as const;

function sectionText({ file }: Skill, heading: string): string {
  const content = findHeading(file, heading)?.content;
  return content ? file.source.slice(content).replace(/\s+/g, ' ').trim() : '';
}

export const versionBump = defineRule({
  id: 'gitlawb.version-bump',
  severity: 'error',
  locked: true,
  docs: {
    summary:
      'The trigger section changed without a major version, or the procedure without a minor one. It needs a base.',
  },
  skill(skill, { report, base }) {
    const before = base?.files.find(skill.path)?.skill;
    const change = before && BUMPS.find(({ heading }) => sectionText(before, heading) !== sectionText(skill, heading));
    if (!change) return;
    const parse = require('semver/functions/parse') as typeof import('semver/functions/parse');
    const [old, current] = [before, skill].map(({ data }) => parse(data?.text('version')));
    if (!old || !current || current.major > old.major) return;
    if (change.needs === 'minor' && current.major === old.major && current.minor > old.minor) return;
    report({
      span: skill.data?.spanOf('version'),
      message: `${quote(change.heading)} changed, which needs a new ${change.needs} version after ${old.version}.`,
      help: `Set the version to ${old.inc(change.needs).version}.`,
    });
  },
});
