import { describe, expect, it } from 'vitest';
import { body, SKILL_PATH } from '../support/cases.js';
import { lintWith, ruleWith, wordRule } from '../support/engine.js';

const RULES = [wordRule('team.a', 'AA'), wordRule('team.b', 'BB')];
const FILES = body('BB\n\nfirst AA1\n\nAA2 second', { 'notes.md': 'AA3' }).files;
const entry = (more) => ({ rule: 'team.a', file: SKILL_PATH, reason: 'Fine', ...more });
const lint = (allow, { rules = RULES, config, ...options } = {}) =>
  lintWith(
    rules,
    { ...FILES, '.skillgate.json': JSON.stringify({ allow, ignore: ['.skillgate.json'], ...config }) },
    options,
  );
const left = (...args) =>
  lint(...args)
    .messages.map((message) => (message.startsWith('This entry') ? '!' : message))
    .join(' ');

describe('an allow entry', () => {
  const { fingerprint } = lint([]).findings.find(({ message }) => message === 'AA2');

  it.each([
    ['one finding of its rule in its file', [entry()], 'BB AA2 AA3'],
    ['nothing in another file', [entry({ file: SKILL_PATH.replace('SKILL', 'notes') })], 'BB AA1 AA2'],
    ['one more, when it is repeated', [entry(), entry()], 'BB AA3'],
    ['by text after the finding', [entry({ contains: 'second' })], 'BB AA1 AA3'],
    ['by fingerprint', [entry({ fingerprint })], 'BB AA1 AA3'],
    ['first, when it is pinned by text', [entry(), entry({ contains: 'first' })], 'BB AA3'],
    ['nothing when only one of its pins fits', [entry({ fingerprint, contains: 'first' })], '! BB AA1 AA2 AA3'],
  ])('excuses %s', (_, allow, expected) => expect(left(allow)).toBe(expected));

  it('goes first when it is pinned by fingerprint', () => {
    const first = lint([]).findings.find(({ message }) => message === 'AA1');
    expect(left([entry(), entry({ fingerprint: first.fingerprint })])).toBe('BB AA3');
  });

  it('can quote the message of a finding that has no line', () => {
    const rules = [ruleWith({ skill: (_, { report }) => report({ message: 'No owner.' }) })];
    const allowing = (contains) => left([entry({ rule: 'team.check', contains })], { rules });
    expect([allowing('owner'), allowing('e')]).toEqual(['', '']);
    expect(allowing('name')).toBe('! No owner.');
  });

  it('is reported when it excuses nothing', () => {
    const [finding] = lint([entry({ file: 'gone.md' })], {
      config: { rules: { 'suppression.unused': 'error' } },
    }).findings;
    expect(finding).toMatchObject({
      rule: 'suppression.unused',
      severity: 'error',
      file: '.skillgate.json',
      message: 'This entry allows a finding of team.a in "gone.md", but there is none.',
      help: 'Remove it, unless a later change needs it.',
      excerpt: { marked: '"team.a"' },
    });
    expect(lint([entry({ file: 'other.md' })]).findings[0].fingerprint).not.toBe(finding.fingerprint);
  });

  it.each([
    ['its file was not linted', entry({ file: 'gone.md' }), { named: ['skills'] }],
    ['its rule did not run', entry({ rule: 'naming.vague' }), {}],
    ['its rule is off', entry(), { config: { rules: { 'team.a': 'off' } } }],
  ])('is left alone when %s', (_, idle, options) => expect(left([idle], options)).not.toContain('!'));
});
