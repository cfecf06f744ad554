import { isWithin, joinPath, parentOf, relativePath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { isSkill } from '../../model/component.js';
import { HOUSE_STYLE } from '../../model/house-style.js';
import { pathsAt } from '../../model/plugin.js';
import type { Project } from '../../model/project.js';
import type { Plugin, Section } from '../../model/types.js';
import { resolve } from '../../tree/resolve.js';
import { defineRule, type Problem } from '../rule.js';
import { plugin } from '../shared/examples.js';
import { type Check, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';
import { leftOutFlaws } from './skills.js';

const REPLACING_KEYS = { command: 'commands', agent: 'agents', 'output-style': 'outputStyles' } as const;
const COMMANDS = { 'commands/tag.md': 'Tag the release.\n', 'commands/draft.md': 'Draft the notes.\n' };

function leftOut({ file, data, path }: Section, key: string, relative: string, consequence: string): Problem {
  const message = `${quote(`./${relative}`)} is not listed under "${key}", ${consequence}.`;
  return {
    file,
    span: data.keySpanOf(...path, key),
    identity: relative,
    message,
    help: 'Add it to the list, or remove it.',
  };
}

function* unlistedSkills(owner: Plugin): Generator<Problem> {
  // Of a list of folders, those that have listed neighbours were probably forgotten.
  const listing = new Map<string, Section>();
  for (const section of owner.declarations) {
    for (const folder of owner.declaredPaths('skills', [section])) listing.set(parentOf(folder), section);
  }
  const loadsDefaultFolder =
    owner.manifest !== undefined || owner.declarations.some((each) => pathsAt(each, 'skills').length === 0);
  const pickedFrom = new Set(
    owner.components.flatMap((each) =>
      isSkill(each) && owner.skillPaths.has(each.folder) ? parentOf(each.folder) : [],
    ),
  );
  for (const skill of owner.components) {
    if (!isSkill(skill) || skill.places[0].listed || skill.isDormant || skill.isNearMiss) continue;
    const parent = parentOf(skill.folder);
    const section = pickedFrom.has(parent) && listing.get(parent);
    if (!section || (loadsDefaultFolder && parent === joinPath(owner.root, 'skills'))) continue;
    yield leftOut(section, 'skills', relativePath(owner.root, skill.folder), 'so no install brings it');
  }
}

function* replacedComponents({ tree }: Project, owner: Plugin): Generator<Problem> {
  for (const [kind, key] of Object.entries(REPLACING_KEYS)) {
    const section = owner.declarations.find((each) => pathsAt(each, key).length > 0);
    const listed = owner.declaredPaths(key).map((path) => resolve(tree, path).path ?? path);
    // An entry adds to the manifest, and several entries may divide one folder among them.
    if (!section || (section.file !== owner.manifest && owner.entries.length > 1)) continue;
    // plugin.paths reports a path that starts with a variable, and that is the cause.
    if (pathsAt(section, key).some(({ text }) => text.startsWith('$'))) continue;
    for (const { file } of owner.components.filter((component) => component.kind === kind)) {
      if (listed.some((path) => isWithin(path, file.path))) continue;
      const inner = relativePath(owner.root, file.path);
      const problem = leftOut(section, key, inner, 'and a list replaces the default folder. It does not load');
      // A list is the way to keep the fragments in a subfolder from loading.
      yield inner.split('/').length > 2 && !file.data?.get('description')
        ? { ...problem, certainty: 'possible' }
        : problem;
    }
  }
}

const checks: Check[] = [{ roles: ['manifest', 'entry'], find: leftOutFlaws }];

export default defineRule({
  id: 'plugin.unlisted',
  severity: 'warning',
  oncePerFile: true,
  docs: {
    summary: 'A skill, command, agent or output style is left out of an explicit list.',
    why: 'It is in the repository, but users never get it. A list that leaves out three or more skills is taken for a selection, and gets an info.',
    source: SOURCES.plugins,
    bad: plugin({ commands: ['./commands/tag.md'] }, COMMANDS),
    good: plugin({}, COMMANDS),
  },
  project(project, context) {
    for (const owner of project.plugins) {
      const skills = [...unlistedSkills(owner)];
      // A list that leaves out this many is a selection.
      const certainty = skills.length >= HOUSE_STYLE ? 'possible' : 'may-be-meant';
      for (const problem of skills) context.report({ ...problem, certainty });
      for (const problem of replacedComponents(project, owner)) context.report(problem);
    }
    reportFlaws(context, checks);
  },
});
