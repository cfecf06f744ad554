import { join } from 'node:path';
import { UsageError } from '../base/errors.js';
import type { Replacement } from '../tree/memory.js';
import { writeAtomically } from '../tree/write.js';
import type { Workspace } from './workspace.js';

export interface FixedFile extends Replacement {
  path: string;
  original: Buffer;
  /** Why the file could not be written. It is then as it was. */
  failure?: string;
}

/** A file that cannot be written does not stop the others. */
export function writeFixes(
  { tree, root }: Workspace,
  replaced: ReadonlyMap<string, Replacement>,
  dryRun: boolean,
): FixedFile[] {
  return [...replaced].map(([path, replacement]) => {
    const file = { ...replacement, path, original: tree.read(path) };
    const options = { within: root.location, makeExecutable: file.madeExecutable };
    try {
      if (!dryRun) writeAtomically(join(root.location, path), file.bytes, options);
      return file;
    } catch (error) {
      if (error instanceof UsageError) return { ...file, failure: error.message };
      throw error;
    }
  });
}

/** The files that now differ from the tree as it was first read. */
export function writtenFiles(fixed: readonly FixedFile[]): Map<string, Replacement> {
  return new Map(fixed.filter(({ failure }) => !failure).map((file) => [file.path, file]));
}
