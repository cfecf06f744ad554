import { once } from '../base/lazy.js';
import { testFolderOf } from '../model/discovery/fixtures.js';
import { hooksOf, mcpOf } from '../model/hooks.js';
import type { Project } from '../model/project.js';
import type { ProjectFile } from '../model/types.js';
import type { Rule, Subjects } from '../rules/rule.js';
import type { Scope } from './scope.js';

export type SubjectLists = {
  [Kind in keyof Subjects]: (rule: Rule) => { subject: Subjects[Kind]; file?: ProjectFile }[];
};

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
  return {
    // An agent or command that is also linked in as a skill is linted once, as what it is.
    skill: owned(() => project.skills.filter((skill) => skill.file.component === skill)),
    component: owned(() => project.components.filter((component) => component.file.component === component)),
    file,
    document: once(() =>
      file().filter(({ subject }) => subject.isMarkdown && (subject.component ?? subject.skill) !== undefined),
    ),
    manifest: owned(() => project.manifests),
    marketplace: owned(() => project.marketplaces),
    config: owned(() => project.configs),
    hooks: owned(() => hooksOf(project)),
    mcp: owned(() => mcpOf(project)),
    claimed: ({ claims }) =>
      asSubjects(
        project.tree.paths
          .filter((path) => claims?.test(path) && !testFolderOf(path))
          .map((path) => project.files.get(path)),
      ),
    project: () => [{ subject: project }],
  };
}
