import { groupBy } from '../../base/collections.js';
import { nameOf } from '../../base/paths.js';
import { HOUSE_STYLE } from '../house-style.js';
import type { Skill } from '../types.js';
import { isInProductsFolder } from './place.js';

const LANGUAGE_FOLDER = /^(?:[^/]+\/)*?(?:docs?|i18n|locales?|translations?)\/[a-z]{2}(?:[-_][a-z]{2,4})?\//i;
const INSTALLER_FOLDER = /(?<=^|\/)agent\/skills\//;

const languageFolderOf = ({ path }: Skill): string | undefined => LANGUAGE_FOLDER.exec(path)?.[0];

/** The skills in a folder such as `docs/ja`. It must repeat a skill from outside, since `docs/go` is no language. */
function findTranslations(skills: readonly Skill[]): Skill[] {
  const candidates = skills.filter(languageFolderOf);
  if (candidates.length === 0) return [];
  const originals = new Set(skills.filter((skill) => !languageFolderOf(skill)).map(({ folder }) => nameOf(folder)));
  const translated = new Set(candidates.filter(({ folder }) => originals.has(nameOf(folder))).map(languageFolderOf));
  return candidates.filter((skill) => translated.has(languageFolderOf(skill)));
}

export const isInSkillsFolder = ({ places }: Skill): boolean => places[0].skillsFolder !== undefined;

/** Text with no frontmatter that a build merges into the skill of the same name. */
function findFragments(skills: readonly Skill[]): Skill[] {
  const hasFrontmatter = ({ file }: Skill): boolean => file.frontmatter.bodyStart > 0;
  const inFolders = groupBy(skills.filter(isInSkillsFolder), ({ folder }) => nameOf(folder));
  const hasOriginal = (skill: Skill): boolean =>
    inFolders
      .get(nameOf(skill.folder))
      ?.slice(0, 20)
      .some((other) => other !== skill && hasFrontmatter(other)) === true;
  const bare = skills.filter(
    (skill) =>
      (!isInSkillsFolder(skill) || isInProductsFolder(skill.places[0])) && hasOriginal(skill) && !hasFrontmatter(skill),
  );
  // In a skills folder, one such file is a copy that lost its frontmatter.
  return [...groupBy(bare, ({ places }) => places[0].skillsFolder)]
    .filter(([folder, together]) => folder === undefined || together.length >= HOUSE_STYLE)
    .flatMap(([, together]) => together);
}

/** A snapshot or an upload of a skill that lives in a `skills` folder or at the root. It keeps that name in a folder of another. */
function findSnapshots(skills: readonly Skill[]): Skill[] {
  const originals = new Set(
    skills.flatMap((skill) => (skill.folder === '' ? skill.name : isInSkillsFolder(skill) ? skill.defaultName : [])),
  );
  if (originals.size === 0) return [];
  return skills.filter(
    (skill) =>
      !isInSkillsFolder(skill) && skill.folder !== '' && skill.name !== skill.defaultName && originals.has(skill.name),
  );
}

/** Beside a skill in `.agents/skills`, the skills installer may write a copy without its name to `agent/skills`. */
function findInstallerCopies(skills: readonly Skill[]): Skill[] {
  const paths = new Set(skills.map(({ path }) => path));
  return skills.filter(
    ({ path }) => INSTALLER_FOLDER.test(path) && paths.has(path.replace(INSTALLER_FOLDER, '.agents/skills/')),
  );
}

/** Files named SKILL.md that only restate another skill of the repository, in whole or in part. */
export function findCopies(skills: readonly Skill[]): Set<Skill> {
  return new Set([findTranslations, findFragments, findSnapshots, findInstallerCopies].flatMap((find) => find(skills)));
}
