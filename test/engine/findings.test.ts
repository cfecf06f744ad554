import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/base/limits.js';
import { publicFinding } from '../../src/engine/finding.js';
import { body, SKILL_PATH, skill, skillText } from '../support/cases.js';
import { lintWith, ruleWith, wordRule } from '../support/engine.js';

const reporting = (problems, more) =>
  ruleWith({
    skill(_, { report }) {
      for (const problem of problems) report(problem);
    },
    ...more,
  });
const lint = (...problems) => lintWith([reporting(problems)], skill().files);
const at = (start, end = start + 1) => ({ start, end });
const manySkills = (count) =>
  Object.assign({}, ...Array.from({ length: count }, (_, n) => skill({ name: `s${n}` }).files));

describe('a finding', () => {
  it('has the public fields that apply, and no others', () => {
    const fix = { title: 'Rename it', safe: true, edits: [{ ...at(10, 17), text: 'b' }] };
    const problem = { message: 'm', help: 'h', hosts: ['codex'], span: at(4, 8), fix };
    const rule = reporting([problem, undefined], { docs: { summary: 's', source: 'https://example.com' } });
    expect(lintWith([rule], skill().files).findings.map(publicFinding)).toStrictEqual([
      {
        rule: 'team.check',
        severity: 'warning',
        message: 'm',
        file: SKILL_PATH,
        ...{ line: 2, column: 1, endLine: 2, endColumn: 5 },
        help: 'h',
        hosts: ['codex'],
        fix: { title: 'Rename it', safe: true, edits: [{ line: 2, column: 7, endLine: 2, endColumn: 14, text: 'b' }] },
        url: 'https://example.com',
        fingerprint: expect.stringMatching(/^[\da-f]{16}$/),
      },
    ]);
  });

  it.each([{ action: 'use-lf' }, { file: 'other.md', edits: [{ ...at(0), text: '' }] }])(
    'has no edits for a fix of a whole file or of another (%#)',
    (fix) => {
      expect(lint({ message: 'm', fix: { title: 't', safe: false, ...fix } }).findings[0].fix).toEqual({
        title: 't',
        safe: false,
      });
    },
  );

  it.each([
    [undefined, undefined],
    [at(0, 0), undefined],
    [at(0, 2), { before: '', marked: '--', after: '-' }],
    [at(8, 8), { before: 'name', marked: '', after: ': release-notes' }],
    [at(10, 60), { before: 'name: ', marked: 'release-notes', after: '' }],
  ])('at %j has the excerpt %j', (span, excerpt) =>
    expect(lint({ message: 'm', span }).findings[0].excerpt).toEqual(excerpt),
  );

  it('is kept inside its file', () => {
    const spans = lint(
      { message: 'a', span: at(-5, 2) },
      { message: 'b', span: at(9, 3) },
      { message: 'c', span: at(999, 9999) },
    );
    const { length } = skillText();
    expect(spans.problems.map(({ span }) => span)).toEqual([at(0, 2), at(9, 9), at(length, length)]);
  });

  it('has a fingerprint that follows its text or identity, and nothing else', () => {
    const of = (problem) => lint({ message: 'm', ...problem }).findings[0].fingerprint;
    expect(of({ span: at(4, 23), message: 'other' })).toBe(of({ identity: ' name: \t\n release-notes ' }));
    expect(of({})).toBe(of({ identity: '' }));
    expect(of({ identity: 'a b' })).not.toBe(of({ identity: 'ab' }));
  });
});

describe('a rule', () => {
  it('may report nothing, and ask what is ignored', () => {
    const rule = ruleWith({
      skill(_, { report, isIgnored }) {
        report(undefined);
        report({ message: `${isIgnored('drafts/a')} ${isIgnored('a')}` });
      },
    });
    const { messages, crashes } = lintWith([rule], { ...skill().files, '.skillgate.yml': 'ignore: [drafts]' });
    expect([messages, crashes]).toEqual([['true false'], []]);
  });

  it('that is the last to read a file does not hide that it could not be read', () => {
    const files = skill({}, { 'deep.json': '['.repeat(200) + ']'.repeat(200) }).files;
    const rule = ruleWith({ file: ({ data }) => data });
    expect(lintWith([rule], files, { also: ['structure.not-checked'] }).findings).toMatchObject([
      { rule: 'structure.not-checked' },
    ]);
  });
});

describe('findings', () => {
  it('are ordered by file, place, rule and message', () => {
    const rules = [
      reporting(
        [
          { message: '5', span: at(9) },
          { message: '4', span: at(5) },
          { message: '3', span: at(5) },
        ],
        { id: 'team.z' },
      ),
      wordRule('team.words', 'AA'),
      reporting([{ message: '9', span: at(5) }, { message: 'whole' }], { id: 'team.a' }),
    ];
    expect(lintWith(rules, skill({}, { 'z.md': 'AA2', 'A.md': 'AA1' }).files).messages.join(' ')).toBe(
      'AA1 whole 9 3 4 5 AA2',
    );
  });

  it('that are the same count once', () => {
    const same = { message: 'a', span: at(5) };
    expect(lint(same, same, { ...same, span: at(6) }, { ...same, message: 'b' }).messages).toEqual(['a', 'b', 'a']);
  });

  it.each([{ severity: 'info' }, { oncePerFile: true }])('of a rule with %j are merged for each file', (more) => {
    const rules = [wordRule('team.a', 'AA', more), wordRule('team.b', 'BB', more)];
    const { findings } = lintWith(rules, body('AA1 AA2 AA3 BB', { 'z.md': 'AA4' }).files);
    expect(findings.map(({ message, count }) => [message, count])).toEqual([
      ['AA1 (2 more in this file.)', 3],
      ['BB', undefined],
      ['AA4', undefined],
    ]);
  });

  const most = LIMITS.findingsPerRuleAndFile;
  const flood = (count, severity) =>
    Array.from({ length: count }, (_, index) => ({ message: `${severity}${index}.`, severity }));

  it.each([
    [most, `warning${most - 1}.`, undefined],
    [most + 1, `warning${most - 1}. 1 further finding of this rule in this file is not listed.`, '1 more'],
    [most + 2, `warning${most - 1}. 2 further findings of this rule in this file are not listed.`, '2 more'],
  ])('past a limit are counted (%i)', (count, message, identity) => {
    const { problems } = lint(...flood(count, 'warning'));
    expect([problems.length, problems.at(-1).message, problems.at(-1).identity]).toEqual([most, message, identity]);
  });

  it('past that limit still show an error', () => {
    const { problems } = lint(...flood(most, 'warning'), ...flood(2, 'error'));
    expect(problems.at(-1).message).toBe('error0. 1 further finding of this rule in this file is not listed.');
  });
});

describe('a rule that fails', () => {
  it.each([
    [{ message: 1 }, 'it reported a problem without a message'],
    [{ message: 'm', span: { start: 1 } }, 'it reported a span without a start and an end'],
    [{ message: 'm', span: { end: 1 } }, 'it reported a span without a start and an end'],
    [{ message: 'm', file: 'a.md' }, 'it reported a problem without a file of the project'],
    [{ message: 'm', severity: 'warn' }, 'it reported the unknown severity "warn"'],
    [{ message: 'm', certainty: 'sure' }, 'it reported the unknown certainty "sure"'],
  ])('by reporting %j is named', (problem, cause) => {
    expect(lint(problem).crashes).toEqual([`The rule team.check failed on ${SKILL_PATH}: ${cause}`]);
  });

  it('on the project is named with its module', () => {
    const rule = ruleWith({ module: 'mine.mjs', project: (_, { report }) => report({ message: 'm' }) });
    expect(lintWith([rule], skill().files).crashes).toEqual([
      'The rule team.check from mine.mjs failed: it reported a problem without a file of the project',
    ]);
  });

  it('is given up after three files, and the other rules go on', () => {
    const rules = [
      ruleWith({ skill: () => Promise.reject(new Error('no')) }),
      reporting([{ message: 'm' }], { id: 'team.b' }),
    ];
    const { crashes, findings } = lintWith(rules, manySkills(5));
    expect(crashes).toEqual(Array(3).fill(expect.stringContaining('a rule must not be async')));
    expect(findings).toHaveLength(5);
  });

  it('does not run when it is off', () => {
    const rule = ruleWith({ off: true, project: () => JSON.parse('') });
    expect(lintWith([rule], skill().files).crashes).toEqual([]);
  });
});
