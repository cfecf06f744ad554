import { isWithin, parentOf } from '../../base/paths.js';
import { joinSome, quote } from '../../base/words.js';
import { isFrontPage } from '../../model/reach/by-place.js';
import { defineRule, type Example } from '../rule.js';
import { files, skillText } from '../shared/examples.js';
import { driftIn } from './readme-catalog.js';

const START = '<!-- SKILLS_TABLE_START -->';
const END = '<!-- SKILLS_TABLE_END -->';
const HELP = 'Generate the table again, for example with "openskills sync".';
const ENTRY =
  /<name>([^<]{1,200})<\/name>(?:(?:(?!<name>)[\s\S]){0,3000}?<location>(\w+)<)?|^\| *[[`*]{0,3}([a-z\d][a-z\d-]{0,63})[\]`* |]/gm;

const catalog = (name: string): Example =>
  files({
    'AGENTS.md': `${START}\n<skill>\n<name>${name}</name>\n</skill>\n${END}\n`,
    '.claude/skills/release-notes/SKILL.md': skillText(),
  });

export default defineRule({
  id: 'references.catalog',
  severity: 'warning',
  claims: /(?:^|\/)AGENTS\.md$/,
  docs: {
    summary: 'The skills table in `AGENTS.md`, or a list in a README, is out of step with the skills.',
    why: 'Agents that learn of skills from the table miss new ones, and ask for removed ones. A README gets an info when it lists nearly every skill, agent, command or plugin but lacks a few, or lists one that is gone. `policy.catalog` requires a complete list.',
    bad: catalog('changelog'),
    good: catalog('release-notes'),
  },
  document(file, { report, project }) {
    if (isFrontPage(file)) for (const problem of driftIn(project, file)) report(problem);
  },
  claimed(file, { report, project }) {
    const start = file.text.indexOf(START);
    if (start < 0 || !file.markdown.comments().some((comment) => comment.start === start)) return;
    const span = { start, end: start + START.length };
    const end = file.text.indexOf(END, start);
    if (end < 0) {
      report({ span, message: 'The skills table has no end marker, so it cannot be updated.', help: `Add ${END}.` });
      return;
    }
    const below = project.skills.filter((skill) => !skill.isNearMiss && isWithin(parentOf(file.path), skill.path));
    const inHostFolders = below.filter(({ places }) =>
      places.some(({ projectFolder }) => projectFolder === parentOf(file.path)),
    );
    const installed = inHostFolders.length > 0 ? inHostFolders : below;
    const names = new Set(installed.flatMap(({ name, defaultName }) => [name, defaultName]));
    const listed = new Set<string>();
    for (const match of file.text.slice(start, end).matchAll(ENTRY)) {
      const name = (match[1] ?? match[3] ?? '').trim();
      listed.add(name);
      if (names.has(name) || (match[2] ?? 'project') !== 'project') continue;
      const at = start + match.index + match[0].indexOf(name);
      report({
        span: { start: at, end: at + name.length },
        message: `The table lists ${quote(name)}, which is not installed.`,
        help: HELP,
      });
    }
    const absent = installed.filter(({ name, defaultName }) => !listed.has(name) && !listed.has(defaultName));
    if (absent.length > 0)
      report({ span, message: `The table lacks ${joinSome(absent.map(({ name }) => quote(name)))}.`, help: HELP });
  },
});
