import { nameOf } from '../base/paths.js';
import type { Skill } from './component.js';

const LANGUAGE_FOLDER = /^(?:[^/]+\/)*?(?:docs?|i18n|locales?|translations?)\/[a-z]{2}(?:[-_][a-z]{2,4})?\//i;

const languageFolderOf = ({ path }: Skill): string | undefined => LANGUAGE_FOLDER.exec(path)?.[0];

/** The skills in a folder such as `docs/ja`. It must repeat a skill from outside, since `docs/go` is no language. */
export function findTranslations(skills: readonly Skill[]): Set<Skill> {
  const candidates = skills.filter(languageFolderOf);
  if (candidates.length === 0) return new Set();
  const originals = new Set(skills.filter((skill) => !languageFolderOf(skill)).map(({ folder }) => nameOf(folder)));
  const translated = new Set(candidates.filter(({ folder }) => originals.has(nameOf(folder))).map(languageFolderOf));
  return new Set(candidates.filter((skill) => translated.has(languageFolderOf(skill))));
}
