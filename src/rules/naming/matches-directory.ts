import { quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import type { Skill } from '../../model/types.js';
import { type Certainty, defineRule } from '../rule.js';
import { files, SKILL_PATH, skill, skillText } from '../shared/examples.js';
import { replacement } from '../shared/fields.js';
import { SOURCES } from '../shared/sources.js';
import { hasHousePrefix, hasManyFreeNames, isAmongFreelyNamed, isProjectsOwn, prefixOf } from './conventions.js';
import { nameAsYaml, slugOf, VALID_NAME } from './slug.js';

/** Publishers put their own name in front, to keep apart from others' skills. */
function certaintyOf(project: Project, subject: Skill): Certainty {
  if (hasHousePrefix(project, subject) || isAmongFreelyNamed(project, subject)) return 'possible';
  return prefixOf(subject) || isProjectsOwn(subject) || hasManyFreeNames(project) ? 'may-be-meant' : 'certain';
}

export default defineRule({
  id: 'naming.matches-directory',
  severity: 'error',
  fixable: true,
  docs: {
    summary: 'A name differs from the name of its folder.',
    why: "The specification requires them to be equal. A skill at the root of a repository is exempt, since a clone can have any name. The folder's name behind a prefix, as in `acme-notes` in `notes/`, is a warning, and an info when three or more skills do that. Other names are warnings in a folder such as `.claude/skills` or where six or more skills have one, and infos where three or more make up half of a folder.",
    source: SOURCES.spec,
    bad: files({ [SKILL_PATH]: skillText({ name: 'changelog' }) }),
    good: skill(),
  },
  skill(subject, { report, project }) {
    const { data, folder, defaultName, isFlat, file, path } = subject;
    const name = data?.text('name')?.trim();
    if (!data || !name || folder === '' || isFlat) return;
    if (name.normalize('NFKC') === defaultName.normalize('NFKC')) return;
    // "My Skill" in my-skill/ is one mistake, and naming.format has it.
    if (/[A-Z\s_]/.test(name) && slugOf(name) === defaultName) return;
    const folderIsValid = VALID_NAME.test(defaultName);
    const where = file.path === path ? `its folder ${quote(defaultName)}` : `the folder of its link ${quote(path)}`;
    const fix = replacement(`Rename it to ${defaultName}`, data.extentOf('name'), nameAsYaml(defaultName), false);
    report({
      span: data.spanOf('name'),
      certainty: certaintyOf(project, subject),
      message: `The name ${quote(name)} differs from ${where}. The specification requires them to match, and hosts disagree on which one to use.`,
      help: folderIsValid
        ? `Set the name to ${quote(defaultName)}, or rename the folder.`
        : `Rename the folder to ${quote(slugOf(name))}.`,
      fix: folderIsValid && file.path === path ? fix : undefined,
    });
  },
});
