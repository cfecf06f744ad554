import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as core from '@actions/core';
import type { LintOptions } from '../run/options.js';
import { parseChoice, parseCount, parseFailOn, parseNames } from '../run/parse-options.js';
import { expandGlobs } from '../tree/glob.js';
import { realPath } from '../tree/real-path.js';

/** What is linted, and where the result is posted. Reading it cannot fail, so that a failure can be posted too. */
export interface Target {
  workspace: string;
  paths: string[];
  checkRun: boolean;
  suggestions: boolean;
  comment: boolean;
  token?: string;
}

export interface Inputs {
  lint: LintOptions;
  onlyNew: boolean;
  sarifFile?: string;
}

const FLAGS = ['only-new', 'check-run', 'suggestions', 'comment'] as const;

const text = (name: string): string | undefined => core.getInput(name) || undefined;
const lines = (name: string): string[] => core.getMultilineInput(name).filter(Boolean);
const flag = (name: (typeof FLAGS)[number]): boolean => text(name)?.toLowerCase() === 'true';

/** With checkouts in subfolders, "." means those. */
function defaultPaths(workspace: string): string[] {
  const checkouts = existsSync(join(workspace, '.git')) ? [] : expandGlobs(['*/.git', '*/*/.git'], workspace);
  return checkouts.length > 0 ? checkouts.map(dirname) : ['.'];
}

export function readTarget(): Target {
  const workspace = realPath(realpathSync(process.env.GITHUB_WORKSPACE || '.'));
  const given = lines('path');
  return {
    workspace,
    paths: given.every((path) => resolve(workspace, path) === workspace) ? defaultPaths(workspace) : given,
    checkRun: flag('check-run'),
    suggestions: flag('suggestions'),
    comment: flag('comment'),
    token: text('github-token'),
  };
}

/** A file that is not in the workspace is looked for in the repository. */
export function readInputs({ workspace, paths }: Target, repository: string | undefined): Inputs {
  for (const name of FLAGS) parseChoice(`The input ${name}`, text(name)?.toLowerCase() ?? 'false', ['true', 'false']);
  const locate = (file: string): string =>
    repository && !existsSync(resolve(workspace, file)) ? resolve(repository, file) : file;
  const optional = (file: string | undefined): string | undefined => file && locate(file);
  return {
    lint: {
      cwd: workspace,
      paths,
      config: optional(text('config')),
      baseline: optional(text('baseline')),
      presets: parseNames(lines('preset')),
      hosts: parseNames(lines('hosts')),
      rules: lines('rules').map(locate),
      failOn: parseFailOn('The input fail-on', text('fail-on')),
      maxWarnings: parseCount('The input max-warnings', text('max-warnings')),
    },
    onlyNew: flag('only-new'),
    sarifFile: text('sarif-file'),
  };
}
