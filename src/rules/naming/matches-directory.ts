import { quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { files, SKILL_PATH, skill, skillText } from '../shared/examples.js';
import { replacement } from '../shared/fields.js';
import { SOURCES } from '../shared/sources.js';
import { nameAsYaml, slugOf, VALID_NAME } from './slug.js';

export default defineRule({
  id: 'naming.matches-directory',
  severity: 'error',
  fixable: true,
  docs: {
    summary: 'A name differs from the name of its folder.',
    why: "The specification requires them to be equal. A skill at the root of a repository is exempt, since a clone can have any name. The folder's name behind a prefix, as in `acme-notes` in `notes/`, is a warning.",
    source: SOURCES.spec,
    bad: files({ [SKILL_PATH]: skillText({ name: 'changelog' }) }),
    good: skill(),
  },
  skill({ data, folder, defaultName, isFlat, file, path }, { report }) {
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
      // Publishers put their own name in front, to keep apart from others' skills.
      certainty: ['-', ':'].some((mark) => name.endsWith(mark + defaultName)) ? 'may-be-meant' : 'certain',
      message: `The name ${quote(name)} differs from ${where}. The specification requires them to match, and hosts disagree on which one to use.`,
      help: folderIsValid
        ? `Set the name to ${quote(defaultName)}, or rename the folder.`
        : `Rename the folder to ${quote(slugOf(name))}.`,
      fix: folderIsValid && file.path === path ? fix : undefined,
    });
  },
});
