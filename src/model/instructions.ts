import type { Files } from './file.js';
import type { Project } from './project.js';
import { type Instructions, instructionsOf, markAsInstructions } from './reach/instructions-role.js';
import { locationsOf } from './reading.js';
import { instructionImportsIn } from './references/in-instructions.js';
import { resolveReference } from './references/resolve.js';
import type { Install, ProjectFile, Reach } from './types.js';

/** Claude Code does not follow a fifth import in a row. */
export const MOST_HOPS = 4;

// Those that follow imports come first, so that an AGENTS.md which one of them imports or links to counts as theirs.
const STARTS: [RegExp, Instructions['importer']][] = [
  [/(?:^|\/)(?:CLAUDE(?:\.local)?|\.claude\/rules\/.+)\.md$/, 'claude-code'],
  [/(?:^|\/)GEMINI\.md$/, 'gemini'],
  [/(?:^|\/)AGENTS(?:\.override)?\.md$/, undefined],
];

const UNREACHED: readonly Reach[] = ['front-page', 'shipped', 'outside'];

export const mayBeInstructions = (path: string): boolean =>
  path.endsWith('.md') && STARTS.some(([pattern]) => pattern.test(path));

function importedBy(files: Files, file: ProjectFile): ProjectFile[] {
  if (!file.isMarkdown || !file.text.includes('@')) return [];
  return instructionImportsIn(file.document).flatMap((reference) => {
    const { status, path = '' } = resolveReference(files, reference, { file });
    return status === 'file' && !reference.isInBrackets ? files.get(path) : [];
  });
}

const declaredIn = (install: Install): string[] =>
  (install.format.instructionsField && locationsOf(install, install.format.instructionsField)) || [];

/** Finds the instruction files among some paths and those that manifests name, and follows their imports. */
export function findInstructions({ files, installs }: Project, paths: readonly string[]): ProjectFile[] {
  const all: ProjectFile[] = [];
  const filesAt = (found: string[]): ProjectFile[] => found.flatMap((path) => files.find(path) ?? []);
  for (const [pattern, importer] of STARTS) {
    const pending = [
      // One in a skill's folder is a document of that skill, which no host reads on its own.
      ...filesAt(paths.filter((path) => pattern.test(path))).filter(({ skill }) => !skill?.folder),
      ...filesAt(installs.filter(({ host }) => host === importer).flatMap(declaredIn)),
    ].map((file) => ({ file, hops: 0 }));
    for (const { file, hops } of pending) {
      if (instructionsOf(file)) continue;
      markAsInstructions(file, { importer, hops, isOnlyRole: UNREACHED.includes(file.reach) });
      all.push(file);
      if (!importer || (importer === 'claude-code' && hops === MOST_HOPS)) continue;
      for (const next of importedBy(files, file)) {
        file.leadsTo.add(next);
        pending.push({ file: next, hops: hops + 1 });
      }
    }
  }
  return all;
}
