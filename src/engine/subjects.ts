import { once } from '../base/lazy.js';
import type { ConfigSection } from '../model/discovery/find-setup.js';
import { testFolderOf } from '../model/discovery/fixtures.js';
import { hooksOf, isForClaude, mcpOf } from '../model/hooks.js';
import type { Project } from '../model/project.js';
import { instructionsOf, isOnlyInstructions } from '../model/reach/instructions-role.js';
import type { ProjectFile } from '../model/types.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import { brokenAnchor, brokenLink, catalog, installCommand, instructionImport } from '../rules/references/index.js';
import { isGuarded, type Rule, type Subjects } from '../rules/rule.js';
import type { Scope } from './scope.js';

export type SubjectLists = {
  [Kind in keyof Subjects]: (rule: Rule) => { subject: Subjects[Kind]; file?: ProjectFile }[];
};

const isDocument = ({ isMarkdown, component, skill, plugin, reach }: ProjectFile): boolean =>
  isMarkdown && ((component ?? skill) !== undefined || (plugin !== undefined && reach === 'bundled'));

/** These also look at front pages and instruction files, which are no documents for any other rule. */
const READS_GUIDES = new Set([brokenAnchor, brokenLink, catalog, installCommand, instructionImport]);

const isGuide = (file: ProjectFile): boolean =>
  file.isMarkdown && (file.reach === 'front-page' || instructionsOf(file) !== undefined);

function isOwnFile(file: ProjectFile): boolean {
  const { path, reach, skill, plugin } = file;
  if (reach === 'front-page' || reach === 'shipped' || isOnlyInstructions(file))
    return !path.includes('node_modules/') && (skill !== undefined || (plugin !== undefined && !testFolderOf(path)));
  return reach !== 'bundled' || (skill ?? plugin) !== undefined || path.includes('.claude/');
}

/** Custom rules are written for the hooks and servers of Claude Code. Other hosts give theirs other shapes. */
function inKnownShapes<T extends { subject: ConfigSection }>(all: () => T[]): (rule: Rule) => T[] {
  return (rule) => (BUILT_IN_RULES.includes(rule) ? all() : all().filter(({ subject }) => isForClaude(subject)));
}

/** What rules look at. A file that is out of scope, binary or unreadable is not among them. */
export function subjectsOf(project: Project, scope: Scope): SubjectLists {
  const isLintable = (file: ProjectFile): boolean => scope.has(file.path) && file.isText;
  const owned = <T extends { file: ProjectFile }>(
    items: () => readonly T[],
  ): (() => { subject: T; file: ProjectFile }[]) =>
    once(() =>
      items()
        .filter(({ file }) => isLintable(file))
        .map((subject) => ({ subject, file: subject.file })),
    );
  const asSubjects = (files: ProjectFile[]): { subject: ProjectFile; file: ProjectFile }[] =>
    files.filter(isLintable).map((file) => ({ subject: file, file }));
  const file = once(() => asSubjects(project.shipped));
  const ownFile = once(() => file().filter(({ subject }) => isOwnFile(subject)));
  const document = once(() => file().filter(({ subject }) => isDocument(subject)));
  const documentOrGuide = once(() => file().filter(({ subject }) => isDocument(subject) || isGuide(subject)));
  return {
    // An agent or command that is also linked in as a skill is linted once, as what it is.
    skill: owned(() => project.skills.filter((skill) => skill.file.component === skill)),
    component: owned(() => project.components.filter((component) => component.file.component === component)),
    // Secrets and payloads count in every file that is read. Other rules keep to the files of skills and plugins.
    file: (rule) => (isGuarded(rule.id) ? file() : ownFile()),
    document: (rule) => (READS_GUIDES.has(rule) ? documentOrGuide() : document()),
    manifest: owned(() => project.manifests),
    marketplace: owned(() => project.marketplaces),
    config: owned(() => project.configs),
    hooks: inKnownShapes(owned(() => hooksOf(project))),
    mcp: inKnownShapes(owned(() => mcpOf(project))),
    claimed: ({ claims }) =>
      asSubjects(
        project.tree.paths
          .filter((path) => claims?.test(path) && !testFolderOf(path))
          .map((path) => project.files.get(path)),
      ),
    project: () => [{ subject: project }],
  };
}
