import { describe, expect, it } from 'vitest';
import { lint, UsageError } from '../src/index.js';
import { body } from './support/cases.js';
import { folderWith } from './support/project.js';

describe('lint()', () => {
  it.each([
    [{ failOn: 'warn' }, 'The option failOn must be "error", "warning", "info" or "never", not "warn".'],
    [{ failon: 'never' }, 'No option is named "failon". Did you mean "failOn"?'],
    [{ dryRun: true }, 'The options are paths, cwd,'],
    [{ constructor: 1 }, 'No option is named "constructor"'],
    [{ paths: 'skills' }, 'paths must be a list of strings'],
    [{ presets: [1] }, 'not [ 1 ]'],
    [{ presets: ['strct'] }, 'Did you mean "strict"?'],
    [{ hosts: ['codx'] }, 'Did you mean "codex"?'],
    [{ rules: 'a.mjs' }, 'rules must be a list'],
    [{ config: '' }, 'config must be a string that is not empty'],
    [{ since: 1 }, 'since must be a string'],
    [{ baseline: true }, 'baseline must be a path or false, not true'],
    [{ fix: 'all' }, 'fix must be "safe" or "unsafe"'],
    ...['0', -1, 0.5, Number.NaN].map((maxWarnings) => [{ maxWarnings }, 'maxWarnings must be a whole number']),
    [{ cwd: 'no/such/folder' }, 'cwd must be a folder that exists'],
    [{ cwd: 'package.json' }, 'cwd must be a folder that exists'],
  ])('refuses %j', async (options, message) => {
    const error = await lint({ cwd: folderWith(body('Go.').files), ...options }).catch((thrown) => thrown);
    expect([error instanceof UsageError, error.message]).toEqual([true, expect.stringContaining(message)]);
  });

  it('refuses paths in place of options', async () => {
    await expect(lint(['skills'])).rejects.toThrow('takes a map of options, such as { paths: ["skills"] }, not a list');
  });

  it('takes an option without a value as not given', async () => {
    const cwd = folderWith(body('Read [a](gone.md).').files);
    const options = { cwd, failOn: undefined, config: null, fix: false, maxWarnings: Number.POSITIVE_INFINITY };
    expect((await lint(options)).exitCode).toBe(1);
  });
});
