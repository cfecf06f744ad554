import { describe, expect, it } from 'vitest';
import { ceilingByReach, grade } from '../../src/engine/levels.js';
import { discover } from '../../src/model/discover.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { memoryTree } from '../../src/tree/memory.js';
import { skill } from '../support/cases.js';
import { ruleWith } from '../support/engine.js';

const ruleNamed = (id) => BUILT_IN_RULES.find((rule) => rule.id === id) ?? ruleWith({ id, severity: 'error' });
const EMPTY = discover(memoryTree({}));
const levelOf = (id, problem, file, configured) =>
  grade(EMPTY, ruleNamed(id), problem, { reach: 'loaded', path: 'a.md', ...file }, configured).severity;

describe('the level of a problem', () => {
  it.each([
    [undefined, 'error', true],
    ['may-be-meant', 'warning', false],
    ['likely', 'warning', false],
    ['possible', 'info', false],
  ])('that is %s is %s', (certainty, severity, safe) => {
    const graded = grade(
      EMPTY,
      ruleNamed('team.a'),
      { certainty, fix: { title: 't', safe: true } },
      { reach: 'loaded', path: 'a.md', text: '', runningSpans: [] },
    );
    expect(graded).toEqual({ severity, fix: { title: 't', safe } });
  });

  it('is never raised, except by the config', () => {
    expect(levelOf('team.a', { severity: 'info', certainty: 'likely' })).toBe('info');
    expect(levelOf('team.a', { certainty: 'possible' }, {}, 'error')).toBe('error');
    expect(grade(EMPTY, ruleNamed('team.a'), { fix: { safe: false } }, { reach: 'loaded' }).fix.safe).toBe(false);
  });

  it.each([
    ['runs', 'security.encoded-exec', 'error'],
    ['loaded', 'references.broken-link', 'error'],
    ['bundled', 'references.broken-link', 'warning'],
    ['bundled', 'security.encoded-exec', 'error'],
    ['front-page', 'references.broken-link', 'warning'],
    ['front-page', 'security.encoded-exec', 'off'],
    ['front-page', 'security.hidden-unicode', 'warning'],
    ['front-page', 'secrets.token', 'error'],
    ['shipped', 'references.broken-link', 'off'],
    ['shipped', 'security.encoded-exec', 'info'],
    ['shipped', 'security.hidden-unicode', 'error'],
    ['shipped', 'secrets.token', 'error'],
    ['shipped', 'secrets.assignment', 'warning'],
    ['shipped', 'structure.not-checked', 'warning'],
    ['shipped', 'structure.encoding', 'off'],
    ['shipped', 'structure.scripts-no-interactive', 'off'],
    ['shipped', 'structure.unclosed-fence', 'off'],
    ['shipped', 'references.custom', 'error'],
  ])('in a file whose reach is %s is for %s at most %s', (reach, id, ceiling) => {
    expect(ceilingByReach(ruleNamed(id), { reach })).toBe(ceiling);
    expect(levelOf(id, { severity: 'error' }, { reach })).toBe(ceiling === 'off' ? 'info' : ceiling);
  });

  it.each([
    ['references.broken-link', 'warning'],
    ['secrets.token', 'error'],
    ['secrets.assignment', 'warning'],
    ['security.remote-exec', 'info'],
    ['security.prompt-injection', 'warning'],
    ['security.hidden-instructions', 'error'],
    ['structure.not-checked', 'error'],
    ['policy.pattern', 'error'],
    ['voice.imperative', 'off'],
  ])('in an instruction file is for %s at most %s', (id, ceiling) => {
    const { shipped } = discover(memoryTree({ ...skill().files, 'CLAUDE.md': 'Be brief.' }));
    expect(
      ceilingByReach(
        ruleNamed(id),
        shipped.find(({ path }) => path === 'CLAUDE.md'),
      ),
    ).toBe(ceiling);
  });

  const forCodex = { component: { targets: ['codex'] } };
  const linked = { linkedAs: { targets: ['codex'] } };

  it.each([
    ['breaks a target', 'naming.format', { hosts: ['gemini', 'codex'] }, forCodex, 'error'],
    ['breaks only other hosts', 'naming.format', { hosts: ['gemini'] }, forCodex, 'warning'],
    [
      "misses the file's own targets",
      'naming.format',
      { hosts: ['codex'] },
      { ...forCodex, targets: ['gemini'] },
      'warning',
    ],
    ['names no host', 'naming.format', {}, forCodex, 'error'],
    ['is in a file without targets', 'naming.format', { hosts: ['gemini'] }, {}, 'error'],
    ['breaks the specification', 'naming.format', { hosts: ['gemini'], severity: 'error' }, forCodex, 'error'],
    ['comes from a custom rule', 'team.a', { hosts: ['gemini'] }, forCodex, 'error'],
    ['is in a skill that no host loads', 'references.broken-link', {}, { skill: { isDormant: true } }, 'warning'],
    ['says that no host loads it', 'structure.discoverable', {}, { skill: { isDormant: true } }, 'warning'],
    ['is about the form of such a skill', 'naming.format', {}, { skill: { isDormant: true } }, 'info'],
    [
      'is in a template or a copy',
      'references.broken-link',
      {},
      { skill: { isDormant: true, isSample: true } },
      'info',
    ],
    ['is a secret in a template', 'secrets.token', {}, { skill: { isDormant: true, isSample: true } }, 'error'],
    ['is a secret in such a skill', 'secrets.token', {}, { skill: { isDormant: true } }, 'error'],
    ...['naming.format', 'structure.encoding', 'description.required'].map((id) => [
      `is one of ${id} in a file that is only linked in`,
      id,
      { hosts: ['gemini'] },
      linked,
      'info',
    ]),
    ['hurts the host that links it in', 'naming.format', { hosts: ['gemini', 'codex'] }, linked, 'error'],
    ['is a dead link in such a file', 'references.broken-link', {}, linked, 'error'],
    ['says that such a file was not read', 'structure.not-checked', {}, linked, 'error'],
  ])('that %s', (_, id, problem, file, expected) => expect(levelOf(id, problem, file)).toBe(expected));
});
