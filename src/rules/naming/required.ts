import { quote } from '../../base/words.js';
import { hasGuessedTargets, isProjectsOwn } from '../../model/component.js';
import { offersNoWayTo } from '../../model/named-hosts.js';
import type { Skill } from '../../model/types.js';
import { defineRule, type Fix } from '../rule.js';
import { DESCRIPTION, files, SKILL_PATH, skill } from '../shared/examples.js';
import { misspellingOf, replacement } from '../shared/fields.js';
import { impactOf, quirkProblem } from '../shared/impact.js';
import { SOURCES } from '../shared/sources.js';
import { leavesNamesOut } from './conventions.js';
import { nameAsYaml, VALID_NAME } from './slug.js';

// Hosts that accept a skill without a name call it after its folder, so writing that down changes nothing.
function addName({ data, file, defaultName }: Skill): Fix | undefined {
  const [first] = file.frontmatter.entries();
  if (!data || !VALID_NAME.test(defaultName)) return undefined;
  const field = `name: ${nameAsYaml(defaultName)}`;
  if (data.get('name') !== undefined) {
    const { start, end } = data.keySpanOf('name');
    const valueEnd = data.get('name') === null ? file.text.indexOf(':', end) + 1 : data.extentOf('name').end;
    const isBare = data.get('name') !== null || /^\s*(?:#|$)/.test(file.source.after(valueEnd));
    return isBare ? replacement('Name it after its folder', { start, end: valueEnd }, field, true) : undefined;
  }
  const start = file.frontmatter.block?.start;
  if (start === undefined || !first || /^[ \t{]/.test(file.text.charAt(start))) return undefined;
  return replacement('Name it after its folder', { start, end: start }, `${field}\n`, true);
}

export default defineRule({
  id: 'naming.required',
  severity: 'error',
  fixable: true,
  docs: {
    summary: 'A skill has no name.',
    why: 'The specification requires one, and several hosts drop a skill without it. When every target host loads the skill, it is a warning in a plugin or a folder such as `.claude/skills`, and an info in a plugin if three or more skills have no name. Outside a plugin, three or more nameless skills get infos if the README names only hosts that load them.',
    source: SOURCES.spec,
    bad: files({ [SKILL_PATH]: `---\ndescription: ${DESCRIPTION}\n---\n\nList the changes.\n` }),
    good: skill(),
  },
  skill(subject, { report, project }) {
    const quirk = subject.quirk('name-missing');
    if (!quirk || !subject.data) return;
    const typo = misspellingOf(subject, 'name');
    const span = typo ? subject.data.keySpanOf(typo) : quirk.span;
    const impact = impactOf(subject, quirk);
    const loadsInItsHosts = !!subject.plugin && impact?.severity !== 'error';
    const sparesUsers =
      loadsInItsHosts || (hasGuessedTargets(subject) && impact?.hosts.every((host) => offersNoWayTo(project, host)));
    report(
      quirkProblem(subject, quirk, {
        certainty: sparesUsers && leavesNamesOut(project) ? 'possible' : 'certain',
        ...(isProjectsOwn(subject) || loadsInItsHosts ? { otherwise: 'warning' } : { severity: 'error' }),
        span,
        cause: typo ? `The skill has no name, because the key is written ${quote(typo)}.` : 'The skill has no name.',
        help: typo
          ? 'Write the key as "name".'
          : `Add "name: ${subject.defaultName || 'my-skill'}" to the frontmatter.`,
        fix: typo ? replacement('Rename the key', span, 'name', false) : addName(subject),
      }),
    );
  },
});
