import { oncePer } from '../../base/lazy.js';
import { nameOf } from '../../base/paths.js';
import { mayBeInstructions } from '../instructions.js';
import type { Project } from '../project.js';
import type { ProjectFile } from '../types.js';
import { possiblePathsIn } from './in-markdown.js';
import { originOf } from './origin.js';
import { resolveReference } from './resolve.js';

const WORKFLOW = /^\.github\/workflows\/[^/]+$/;

const openedDocuments = oncePer(({ tree, files, components }: Project): Set<string> => {
  const others = tree.paths.filter((path) => mayBeInstructions(path) || WORKFLOW.test(path));
  const senders = [...components.map(({ file }) => file), ...others.flatMap((path) => files.find(path) ?? [])];
  return new Set(
    senders.flatMap((file) =>
      possiblePathsIn(file.document)
        .filter(({ target }) => target.endsWith('.md') && nameOf(target) !== target)
        .flatMap((reference) => resolveReference(files, reference, originOf(file)).path ?? [])
        .filter((path) => path !== file.path),
    ),
  );
});

/** A skill, an instruction file or a workflow sends the agent to this document, so no host has to find it. */
export const isOpenedByPath = (project: Project, { path }: ProjectFile): boolean => openedDocuments(project).has(path);
