import { oncePer } from '../base/lazy.js';
import type { Project } from '../model/project.js';
import { literalCredentialsIn } from '../parse/secrets/credentials.js';
import { Redactor } from '../parse/secrets/redact.js';
import type { GradedProblem } from './problem.js';

/** What rules asked to conceal. It is kept apart from their problems, which a config or a comment may take away. */
export const concealedIn = oncePer((_: Project): { value: string; path: string }[] => []);

/** Knows every secret of the files that were read, whichever rules ran and whatever was excused. */
export function redactorFor(projects: readonly Project[], problems: readonly GradedProblem[]): Redactor {
  const redactor = new Redactor();
  const read = projects.flatMap(({ files }) => files.read());
  for (const file of new Set([...read, ...problems.map(({ file }) => file)])) {
    for (const secret of file.secrets) redactor.addKey(file.source.slice(secret));
    for (const value of file.isConfig ? literalCredentialsIn(file.text) : []) redactor.addValue(value, file.path);
  }
  for (const { value, path } of projects.flatMap(concealedIn)) redactor.addValue(value, path);
  return redactor;
}
