import { once } from '../base/lazy.js';

const childProcess = once(() => require('node:child_process') as typeof import('node:child_process'));

const TIME_LIMIT_MS = 120_000;

export interface GitOptions {
  input?: string;
  env?: Record<string, string>;
}

/** The output of a git command, or undefined when it fails or git is absent. */
export function gitBytes(folder: string, args: string[], options: GitOptions = {}): Buffer | undefined {
  // A repository's own config can name a file-system monitor, which git would execute.
  const result = childProcess().spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], {
    cwd: folder,
    input: options.input,
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', ...options.env },
    maxBuffer: 1024 ** 3,
    timeout: TIME_LIMIT_MS,
  });
  return result.status === 0 ? result.stdout : undefined;
}

export function git(folder: string, args: string[], options?: GitOptions): string | undefined {
  return gitBytes(folder, args, options)?.toString().trimEnd();
}

/** The records of a command that was given `-z`. */
export function gitRecords(folder: string, args: string[]): string[] | undefined {
  return gitBytes(folder, args)?.toString().split('\0').slice(0, -1);
}

/** Splits a record of the form `field field<TAB>path`. */
export function splitRecord(record: string): { fields: string[]; path: string } {
  const tab = record.indexOf('\t');
  return { fields: record.slice(0, tab).split(/ +/), path: record.slice(tab + 1) };
}

export function findCommit(folder: string, ref: string): string | undefined {
  return git(folder, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

export const GIT_MODE = { executable: '100755', link: '120000' } as const;
