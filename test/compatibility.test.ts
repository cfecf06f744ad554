// What was written for release 0.1.0, or by it, still works. test/data/README.md describes the stored files.
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { parseArguments } from '../src/cli/arguments.js';
import * as library from '../src/index.js';
import { BUILT_IN_RULES } from '../src/rules/index.js';
import { folderWith, lintFiles, read } from './support/project.js';

const RELEASE = 'test/data/release-0.1.0';
const stored = (name) => JSON.parse(read(RELEASE, name));
const [PROJECT, OUTPUT] = [stored('project.json'), stored('output.json')];

const lint = (options, more) => library.lint({ cwd: folderWith({ ...PROJECT, ...more }), ...options });
const aboveAdvice = ({ findings }) =>
  findings.filter(({ severity }) => severity !== 'info').map((it) => `${it.file}:${it.line} ${it.severity} ${it.rule}`);
const missingFrom = (now, then) => then.filter((item) => !now.includes(item));

function fieldsOf(value, at = '') {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, at));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => [`${at}.${key}`, ...fieldsOf(item, `${at}.${key}`)]);
}

describe('since release 0.1.0', () => {
  it('a config and its suppression comments give the same errors and warnings', async () => {
    const result = await lint();
    expect([aboveAdvice(result), result.exitCode]).toEqual([OUTPUT.findings, 1]);
  });

  it('a baseline still covers them', async () => {
    const result = await lint({}, { '.skillgate-baseline.json': read(RELEASE, 'baseline.json') });
    expect([aboveAdvice(result), result.exitCode]).toEqual([[], 0]);
    expect(result.summary.inBaseline).toBeGreaterThanOrEqual(OUTPUT.findings.length);
  });

  it.each(Object.entries(stored('fingerprints.json')))('a finding of %s has the same fingerprint', (id, example) => {
    const own = lintFiles(example.files).filter(({ rule }) => rule === id);
    expect(own.map(({ fingerprint }) => fingerprint).sort()).toEqual(example.fingerprints);
  });

  it('a custom rule sees the same subjects', async () => {
    const { findings } = await lint({ rules: [resolve(RELEASE, 'probe.mjs')] });
    const seen = findings.filter(({ rule }) => rule === 'team.probe').map(({ message }) => message);
    expect(missingFrom(seen, OUTPUT.probe)).toEqual([]);
  });

  it('no JSON field, rule id, export, or input or output of the Action is gone', async () => {
    const { inputs, outputs } = parse(read('.', 'action.yml'));
    expect([
      ...missingFrom(fieldsOf(await lint()), OUTPUT.jsonFields),
      ...missingFrom(
        BUILT_IN_RULES.map(({ id }) => id),
        OUTPUT.ruleIds,
      ),
      ...missingFrom(Object.keys(library), OUTPUT.exports),
      ...missingFrom(Object.keys({ ...inputs, ...outputs }), OUTPUT.actionKeys),
    ]).toEqual([]);
  });

  it('no flag is gone', () => {
    const isKnown = (flag) => {
      try {
        return Boolean(parseArguments([flag]));
      } catch (error) {
        return /needs a value/.test(error.message);
      }
    };
    expect([...OUTPUT.flags, '--no-such-flag'].filter((flag) => !isKnown(flag))).toEqual(['--no-such-flag']);
  });
});
