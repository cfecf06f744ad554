import { isSkillsFolder } from './place.js';

const TEST_FOLDER =
  /^(?:_{0,2}(?:tests?|fixtures?|mocks|snapshots)_{0,2}|test[-_]?(?:data|fixtures)|[\w.]+[-_.](?:fixtures|tests))$/i;

/**
 * The outermost test folder above a path. A folder directly in `skills`, `commands`, `agents` or `plugins` is never
 * one, because there "tests" is the name of something that ships.
 */
export function testFolderOf(path: string): string | undefined {
  const names = path.split('/');
  for (let index = 0; index < names.length - 1; index++) {
    if (!TEST_FOLDER.test(names[index] as string)) continue;
    const parent = names.slice(0, index).join('/');
    const ships = isSkillsFolder(parent) || /(?:^|\/)(?:commands|agents|plugins)$/.test(parent);
    const isSkill = index === names.length - 2 && names.at(-1) === 'SKILL.md';
    if (!ships && !isSkill) return names.slice(0, index + 1).join('/');
  }
  return undefined;
}
