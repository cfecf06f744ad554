import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf, UsageError } from '../base/errors.js';
import { contains } from './root.js';
import { holdSignals } from './signals.js';

export interface WriteOptions {
  /** The folder that the write must stay in, whatever links are on the way. */
  within?: string;
  makeExecutable?: boolean;
}

/** Writes a file below a root, with the folders that it needs, unless a link on the way leads out. */
export function createFile(root: string, path: string, content: string): void {
  const file = join(root, path);
  let existing = dirname(file);
  while (!existsSync(existing)) existing = dirname(existing);
  const within = realpathSync(root);
  if (!contains(within, realpathSync(existing)))
    throw new UsageError(`Cannot write ${path}: a link leads out of the repository.`);
  mkdirSync(dirname(file), { recursive: true });
  writeAtomically(file, content, { within });
}

/** Writes through a temporary file and a rename, so that a crash never leaves half a file. Keeps the mode. */
export function writeAtomically(file: string, content: Buffer | string, options: WriteOptions = {}): void {
  const temporary = join(dirname(file), `.skillgate-${process.pid}-${Date.now()}.tmp`);
  holdSignals();
  try {
    if (options.within && !contains(options.within, realpathSync(dirname(file)))) {
      throw new Error('a link leads out of the repository');
    }
    const existing = lstatSync(file, { throwIfNoEntry: false });
    // A rename would replace a file that its owner made read-only.
    if (existing?.isFile()) accessSync(file, constants.W_OK);
    writeFileSync(temporary, content, { flag: 'wx' });
    if (existing?.isFile()) {
      const mode = existing.mode & 0o7777;
      if (process.getuid?.() === 0) chownSync(temporary, existing.uid, existing.gid);
      chmodSync(temporary, options.makeExecutable ? mode | ((mode & 0o444) >> 2) : mode);
    }
    renameSync(temporary, file);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw new UsageError(`Cannot write ${file}: ${(error as NodeJS.ErrnoException).code ?? messageOf(error)}.`);
  }
}
