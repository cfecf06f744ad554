import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as core from '@actions/core';

import type { LintOptions } from '../run/options.js';
import { parseChoice, parseCount, parseFailOn, parseNames } from '../run/parse-options.js';
import { expandGlobs } from '../tree/glob.js';
import { findGitRoot } from '../tree/root.js';

export interface Inputs {
  lint: LintOptions;
  workspace: string;
  /** The checkout that holds the first path, if there is one. */
  repository?: string;
  onlyNew: boolean;
  checkRun: boolean;
  suggestions: boolean;
  comment: boolean;
  sarifFile?: string;
  token?: string;
  /** Tells this step's comment from that of another step that lints other paths. */
  key: string;
}

const text = (name: string): string | undefined => core.getInput(name) || undefined;
const lines = (name: string): string[] => core.getMultilineInput(name).filter(Boolean);
const flag = (name: string): boolean =>
  parseChoice(`The input ${name}`, text(name)?.toLowerCase() ?? 'false', ['true', 'false']) === 'true';

/** With the checkout in a subfolder, "." means that checkout. */
function defaultPaths(workspace: string): string[] {
  const checkouts = existsSync(join(workspace, '.git')) ? [] : expandGlobs(['*/.git', '*/*/.git'], workspace);
  return checkouts.length > 0 ? checkouts.map(dirname) : ['.'];
}

export function readInputs(): Inputs {
  const workspace = realpathSync(process.env.GITHUB_WORKSPACE || '.');
  const given = lines('path');
  const paths = given.every((path) => resolve(workspace, path) === workspace) ? defaultPaths(workspace) : given;
  const repository = findGitRoot(resolve(workspace, paths[0] ?? '.'));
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
    workspace,
    repository,
    onlyNew: flag('only-new'),
    checkRun: flag('check-run'),
    suggestions: flag('suggestions'),
    comment: flag('comment'),
    sarifFile: text('sarif-file'),
    token: text('github-token'),
    key: paths.join('\n'),
  };
}
