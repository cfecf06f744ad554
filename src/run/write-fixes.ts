import { join } from 'node:path';
import type { Replacement } from '../tree/memory.js';
import { writeAtomically } from '../tree/write.js';
import type { Workspace } from './workspace.js';

export interface FixedFile extends Replacement {
  path: string;
  original: Buffer;
}

export function writeFixes(
  { tree, root }: Workspace,
  replaced: ReadonlyMap<string, Replacement>,
  dryRun: boolean,
): FixedFile[] {
  const fixed = [...replaced].map(([path, replacement]) => ({ ...replacement, path, original: tree.read(path) }));
  for (const { path, bytes, madeExecutable } of dryRun ? [] : fixed) {
    writeAtomically(join(root.location, path), bytes, { within: root.location, makeExecutable: madeExecutable });
  }
  return fixed;
}
