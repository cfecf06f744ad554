import { statSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../base/lazy.js';
import { findGit, type GitProgram } from './git-program.js';

const childProcess = once(() => require('node:child_process') as typeof import('node:child_process'));

const TIME_LIMIT_MS = 120_000;

/** What a git hook passes down about its own repository, and the PATH in any of the spellings that Windows allows. */
const NOT_INHERITED = /^(?:GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR)|PATH)$/i;

// In a partial clone any read may start a fetch, which runs programs that the config names.
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' };

export const GIT_MODE = { executable: '100755', link: '120000', submodule: '160000' } as const;

export type GitConfig = readonly (readonly [key: string, value: string])[];

interface GitOptions {
  /** The linted repository, when this one is a submodule of it. */
  outermost?: string;
  /** Settings that replace the repository's while reading. */
  config?: GitConfig;
  /** A git folder that skillgate made itself, to use in place of the repository's. */
  own?: { gitDir: string; waysToFetch: readonly GitConfig[] };
}

/** The environment keeps credentials off the command line. */
function asVariables(config: GitConfig): Record<string, string> {
  const inherited = Number(process.env.GIT_CONFIG_COUNT) || 0;
  return Object.fromEntries([
    ['GIT_CONFIG_COUNT', String(inherited + config.length)],
    ...config.flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${inherited + index}`, key],
      [`GIT_CONFIG_VALUE_${inherited + index}`, value],
    ]),
  ]);
}

/**
 * Reads a repository without running anything that its config names, so it is safe on one that another user owns, as in
 * a container job. Give it only commands that do not look into working files, since those would run filters.
 */
export class Git {
  /** Why the last command failed. Empty when git gave no reason, as for an unknown ref. */
  failure = '';
  readonly #program: () => GitProgram | undefined;

  constructor(
    readonly folder: string,
    private readonly options: GitOptions = {},
  ) {
    this.#program = once(() => findGit(options.outermost ?? folder));
  }

  /** The output of a command, or undefined when it fails or git is absent. */
  bytes(args: string[], input?: string): Buffer | undefined {
    // git checks the owner only of a repository that it has to look for.
    const GIT_DIR = this.options.own?.gitDir ?? join(this.folder, '.git');
    return this.#run(args, { ...asVariables(this.options.config ?? []), ...OFFLINE, GIT_DIR }, input);
  }

  text(args: string[]): string | undefined {
    return this.bytes(args)?.toString().trimEnd();
  }

  /** The records of a command that was given `-z`. */
  records(args: string[]): string[] | undefined {
    return this.bytes(args)?.toString().split('\0').slice(0, -1);
  }

  findCommit(ref: string): string | undefined {
    return this.text(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  }

  submodule(path: string): Git {
    return new Git(join(this.folder, path), { outermost: this.options.outermost ?? this.folder });
  }

  /** Fetches commits or other objects by id. A fetch obeys the config, so that must be the user's or skillgate's own. */
  fetch(ids: readonly string[], flags: string[] = []): boolean {
    const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc', ...flags, 'origin'];
    const attempt = (variables: Record<string, string>): boolean =>
      this.#run([...args, ...ids], variables) !== undefined;
    const { own } = this.options;
    if (own) return own.waysToFetch.some((config) => attempt({ ...asVariables(config), GIT_DIR: own.gitDir }));
    const owner = statSync(join(this.folder, '.git')).uid;
    if (owner === (process.geteuid?.() ?? owner)) return attempt({});
    this.failure = 'the repository belongs to another user, so nothing is fetched into it';
    return false;
  }

  /** Fetches trees or blobs that a partial clone left out, all in one request. */
  fetchOmitted(ids: readonly string[]): boolean {
    const isPartial = this.options.own ?? this.text(['config', '--get', 'remote.origin.promisor']) === 'true';
    return Boolean(isPartial) && this.fetch(ids, ['--no-write-fetch-head', '--filter=blob:none']);
  }

  #run(args: string[], variables: Record<string, string>, input?: string): Buffer | undefined {
    const program = this.#program();
    if (!program) {
      this.failure = 'git is not installed, or not on the PATH';
      return undefined;
    }
    const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
    const { status, stdout, stderr, error } = childProcess().spawnSync(
      program.file,
      ['-c', 'core.fsmonitor=false', '-c', 'core.hooksPath=/dev/null', ...args],
      {
        cwd: this.folder,
        input,
        env: {
          ...Object.fromEntries(inherited),
          PATH: program.searchPath,
          GIT_TERMINAL_PROMPT: '0',
          GIT_OPTIONAL_LOCKS: '0',
          ...variables,
        },
        maxBuffer: 1024 ** 3,
        timeout: TIME_LIMIT_MS,
      },
    );
    if (status === 0) return stdout;
    const said = error?.message ?? /^(?:fatal|error): (.*)/m.exec(stderr.toString())?.[1] ?? '';
    // A remote's address may hold a password.
    this.failure = said.replace(/\/\/[^/\s]*@/g, '//').replace(/\.$/, '');
    return undefined;
  }
}

/** Splits a record of the form `field field<TAB>path`. */
export function splitRecord(record: string): { fields: string[]; path: string } {
  const tab = record.indexOf('\t');
  return { fields: record.slice(0, tab).split(/ +/), path: record.slice(tab + 1) };
}

/** The records of a command that looks into working files, with the repository's filters switched off. */
export function gitRecords(folder: string, args: string[]): string[] | undefined {
  const keys = new Git(folder).records(['config', '-z', '--name-only', '--get-regexp', String.raw`^filter\.`]) ?? [];
  return new Git(folder, { config: keys.map((key) => [key, '']) }).records(args);
}
