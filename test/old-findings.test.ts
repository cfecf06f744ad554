import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BASELINE_NAME } from '../src/changes/baseline.js';
import { pairUp, traceOf } from '../src/changes/recorded.js';
import { json, skillText } from './support/cases.js';
import { baselineOf, edited, lintAlone, lintChange, serious } from './support/change.js';
import { githubToken } from './support/secrets.js';

const NOTES = 'skills/notes/SKILL.md';
const notes = (body, name = 'notes') => skillText({ name, body });
const LINK = 'Read [the guide](gone.md).';
const rule = (visitors) => ({ id: 'team.a', severity: 'error', docs: { summary: '' }, ...visitors });

describe('against a base', () => {
  it('a finding whose level rose is new, and one whose level fell is old', () => {
    const graded = rule({
      skill: ({ file }, { report }) =>
        report({ message: 'Seen.', identity: 'a', severity: file.text.includes('Worse') ? 'error' : 'warning' }),
    });
    const going = (from, to) =>
      serious(lintChange({ [NOTES]: notes(from) }, { [NOTES]: notes(to) }, { rules: [graded] }));
    expect(going('Fine.', 'Worse.')).toEqual([`error team.a ${NOTES}`]);
    expect(going('Worse.', 'Fine.')).toEqual([]);
  });

  it('a finding that a rule reports in another file than it looks at stays old', () => {
    const sideways = rule({
      skill: ({ bundled }, { report }) => report({ message: 'Seen.', file: bundled[0] }),
    });
    const files = { [NOTES]: notes('Read [it](a.md).'), 'skills/notes/a.md': 'A.\n' };
    const result = lintChange(files, { 'other.txt': '' }, { rules: [sideways] });
    expect([serious(result), result.inBase]).toEqual([[], 1]);
  });

  it('looks only at the files of the base that have findings', () => {
    const visited = [];
    const watcher = rule({
      skill({ name }, { report, base }) {
        if (!base) visited.push(name);
        if (name !== 'clean') report({ message: 'Seen.' });
      },
    });
    const files = { [NOTES]: notes('Go.'), 'skills/clean/SKILL.md': notes('Go.', 'clean') };
    lintChange(files, { 'skills/added/SKILL.md': notes('Go.', 'added') }, { rules: [watcher] });
    expect(visited).toEqual(['notes']);
  });

  it('a comment that the change leaves unused is new, and one that was unused is old', () => {
    const comment = '<!-- skillgate-disable references.broken-link -->\n';
    const unused = { [NOTES]: notes(`${comment}Go.`) };
    expect(serious(lintChange({ [NOTES]: notes(comment + LINK) }, unused))).toEqual([
      `warning suppression.unused ${NOTES}`,
    ]);
    expect(serious(lintChange(unused, { 'other.txt': '' }))).toEqual([]);
  });

  describe('a moved skill', () => {
    const moved = (from, options, more) =>
      serious(
        lintChange(
          { 'skills/a/SKILL.md': notes('Go.', 'a'), [`${from}/SKILL.md`]: notes(LINK), ...more },
          { [from]: null, [NOTES]: notes(LINK) },
          options,
        ),
      ).filter((each) => each.startsWith('error'));
    const BROKEN = [`error references.broken-link ${NOTES}`];
    const ignoring = (glob) => ({ '.skillgate.yml': `ignore: [${glob}]` });

    it('keeps its old findings', () => expect(moved('extra/notes')).toEqual([]));
    it('answers for them once it is no longer a draft', () => expect(moved('drafts/notes')).toEqual(BROKEN));
    it('keeps them when only its new name was given', () =>
      expect(moved('skills/memo', { named: ['skills/notes'] })).toEqual([]));
    it('brings none from an ignored folder', () => expect(moved('extra/notes', {}, ignoring('extra'))).toEqual(BROKEN));
    it('brings none from an ignored name', () =>
      expect(moved('skills/wip', {}, ignoring('skills/wip'))).toEqual(BROKEN));
    it('brings none from outside the linted paths', () =>
      expect(moved('extra/notes', { named: ['skills'] })).toEqual(BROKEN));
  });

  it('gives the answer of a full run on both sides', () => {
    const lines = [
      LINK,
      'See [b](b.md).',
      'Run `scripts/a.sh`.',
      'You should go.',
      githubToken(),
      'See [c](b.md#top).',
    ];
    const text = fc.array(fc.constantFrom(...lines), { maxLength: 4 }).map((chosen) => chosen.join('\n\n'));
    const hook = { hooks: { Stop: [{ hooks: [{ type: 'command', command: 'skills/a/scripts/a.sh' }] }] } };
    const files = fc.record(
      {
        'skills/a/SKILL.md': text.map((body) => notes(body, 'a')),
        'skills/b/SKILL.md': fc.tuple(text, fc.constantFrom('a', 'b')).map((parts) => notes(...parts)),
        'skills/a/b.md': fc.constantFrom('# Top\n', LINK),
        'skills/a/scripts/a.sh': fc.constantFrom('#!/bin/sh\nread a\n', 'echo\r\n'),
        '.claude/settings.json': fc.constant(json(hook)),
      },
      { requiredKeys: ['skills/a/SKILL.md', 'skills/b/SKILL.md'] },
    );
    const places = (problems) =>
      problems.map(({ rule, file, span }) => `${rule.id} ${file.path} ${span?.start}`).sort();
    const seen = { old: 0, added: 0 };
    fc.assert(
      fc.property(files, files, (base, head) => {
        const deleted = Object.keys(base).flatMap((path) => (path in head ? [] : [[path, null]]));
        const { problems, all, inBase } = lintChange(base, { ...head, ...Object.fromEntries(deleted) });
        expect(places(problems)).toEqual(places(pairUp(all, lintAlone(base).all.map(traceOf)).fresh));
        seen.old += inBase;
        seen.added += problems.length;
      }),
      { seed: 7, numRuns: 60 },
    );
    expect(Math.min(seen.old, seen.added)).toBeGreaterThan(30);
  });
});

describe('a baseline entry', () => {
  const invalid = (name, about, body) => `---\nname: ${name}\ndescription: ${about}: always.\n---\n\n${body}\n`;
  const first = (name = 'old') => invalid(name, 'Drafts notes. Use when asked', 'List the changes by kind.');
  const OLD = { 'skills/old/SKILL.md': first() };
  const withoutSketch = (baseline) => ({
    [BASELINE_NAME]: baseline[BASELINE_NAME].replace(/"sketch":".*?",?/g, '').replace(/,}/g, '}'),
  });
  const errors = (files, baseline, edit) =>
    serious(lintAlone(edited({ ...files, ...baseline }, edit))).filter((each) => each.startsWith('error'));

  describe.each([
    ['with a sketch', baselineOf],
    ['without one', (files) => withoutSketch(baselineOf(files))],
  ])('%s', (_, record) => {
    it('follows a skill to another parent folder', () =>
      expect(errors(OLD, record(OLD), { skills: null, 'more/old/SKILL.md': first() })).toEqual([]));

    it('follows a renamed skill with a dead link', () => {
      const files = { [NOTES]: notes(LINK) };
      const rename = { 'skills/notes': null, 'skills/memo/SKILL.md': notes(LINK, 'memo') };
      expect(errors(files, record(files), rename)).toEqual([]);
    });

    it('does not excuse a copy while the original is there, even if that was repaired', () =>
      expect(
        errors(OLD, record(OLD), { 'skills/old/SKILL.md': notes('Go.', 'old'), 'more/old/SKILL.md': first() }),
      ).toContain('error structure.valid-frontmatter more/old/SKILL.md'));

    it('of a deleted skill does not excuse another with the same flaw', () => {
      const other = { 'skills/old': null, 'skills/plot/SKILL.md': invalid('plot', 'Plots data. Triggers', 'Plot it.') };
      expect(errors(OLD, record(OLD), other)).toEqual(['error structure.valid-frontmatter skills/plot/SKILL.md']);
    });
  });

  it("of a deleted skill's reference does not excuse a namesake in another skill", () => {
    const bundle = (name, text) => ({
      [`skills/${name}/SKILL.md`]: notes('Read [it](references/api.md).', name),
      [`skills/${name}/references/api.md`]: `# ${text}\n\nAll about ${text}.\n\n${LINK}\n`,
    });
    const files = bundle('old', 'Notes');
    const inBaseline = (text) => lintAlone({ ...baselineOf(files), ...bundle('plot', text) }).inBaseline;
    expect([inBaseline('Notes'), inBaseline('Charts')]).toEqual([1, 0]);
  });

  it('follows a renamed skill by its sketch', () =>
    expect(errors(OLD, baselineOf(OLD), { 'skills/old': null, 'skills/memo/SKILL.md': first('memo') })).toEqual([]));

  it('does not excuse a finding whose level rose', () => {
    const files = { [NOTES]: notes(LINK) };
    const baseline = baselineOf({ ...files, '.skillgate.yml': 'rules: { references.broken-link: warning }' });
    expect(errors(files, baseline, {})).toEqual([`error references.broken-link ${NOTES}`]);
  });

  it('that is stale belongs to the change that touched its file', () => {
    const files = { [NOTES]: notes('Go.'), ...baselineOf({ [NOTES]: notes(LINK) }) };
    const isOld = ({ problems, old }) =>
      problems.filter(({ rule }) => rule.id === 'suppression.unused').map((problem) => old.has(problem));
    expect(isOld(lintChange(files, { 'other.txt': '' }))).toEqual([true]);
    expect(isOld(lintChange({ ...files, [NOTES]: notes(LINK) }, { [NOTES]: notes('Go.') }))).toEqual([false]);
  });
});
