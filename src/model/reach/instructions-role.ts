import type { ProjectFile } from '../types.js';

/** How a host comes to read an instruction file. */
export interface Instructions {
  /** The host that follows its imports. Codex and others read `AGENTS.md` as it is. */
  importer?: 'claude-code' | 'gemini';
  /** The number of imports that lead to it. */
  hops: number;
  /** Nothing else makes a host read it. */
  isOnlyRole: boolean;
}

const found = new WeakMap<ProjectFile, Instructions>();

export function markAsInstructions(file: ProjectFile, instructions: Instructions): void {
  found.set(file, instructions);
}

/** Present for `CLAUDE.md`, `AGENTS.md`, `GEMINI.md` and what they import. */
export const instructionsOf = (file: ProjectFile): Instructions | undefined => found.get(file);

/** It is linted as instructions alone, with no advice on style. */
export const isOnlyInstructions = (file: ProjectFile): boolean => found.get(file)?.isOnlyRole === true;
