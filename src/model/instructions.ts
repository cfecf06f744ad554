import type { Files } from './file.js';
import { type Instructions, instructionsOf, markAsInstructions } from './reach/instructions-role.js';
import { instructionImportsIn } from './references/in-instructions.js';
import { resolveReference } from './references/resolve.js';
import type { ProjectFile, Reach } from './types.js';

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

/** Finds the instruction files among some paths, and follows their imports. */
export function findInstructions(files: Files, paths: readonly string[]): ProjectFile[] {
  const all: ProjectFile[] = [];
  for (const [pattern, importer] of STARTS) {
    const pending = paths
      .filter((path) => pattern.test(path))
      .flatMap((path) => files.find(path) ?? [])
      // One in a skill's folder is a document of that skill, which no host reads on its own.
      .filter(({ skill }) => !skill?.folder)
      .map((file) => ({ file, hops: 0 }));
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
