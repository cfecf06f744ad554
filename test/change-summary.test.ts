import { describe, expect, it } from 'vitest';
import { formatMarkdown } from '../src/report/markdown.js';
import { json, skillText } from './support/cases.js';
import { lintChange } from './support/change.js';

const SCRIPT = `#!/bin/sh\n${Array.from({ length: 9 }, (_, step) => `echo step ${step}\n`).join('')}`;
const skillAt = (name, script = SCRIPT) => ({
  [`skills/${name}/SKILL.md`]: skillText({ name, body: 'Run `scripts/a.sh`.' }),
  [`skills/${name}/scripts/a.sh`]: script,
});
const BASE = { ...skillAt('notes'), '.claude-plugin/plugin.json': json({ name: 'kit' }) };
const RENAME = { 'skills/notes': null, ...skillAt('memo') };

describe('what a change does', () => {
  it('lists a script that was edited during a rename, and not one that only moved', () => {
    expect(lintChange(BASE, RENAME).summarise().powers).toEqual([]);
    expect(lintChange(BASE, { ...RENAME, ...skillAt('memo', `${SCRIPT}echo more\n`) }).summarise().powers).toEqual([
      { kind: 'script', file: 'skills/memo/scripts/a.sh', what: 'changed' },
    ]);
  });

  const leftover = (identity, mentions) => ({ rule: { id: 'references.leftover' }, identity, mentions });
  const ofSkill = [
    leftover('notes', 2),
    leftover('kit:notes'),
    leftover('skills/notes'),
    leftover('skills/notes/a.md'),
  ];
  const guide = { 'skills/notes/guide.md': '# A guide to notes\n' };

  it.each([
    ['a renamed skill', RENAME, ofSkill, { from: 'notes', to: 'memo', mentions: 5 }],
    ['a removed skill', { 'skills/notes': null }, ofSkill, { from: 'notes', mentions: 5 }],
    [
      'a moved file',
      { 'skills/notes/guide.md': null, 'skills/notes/help.md': guide['skills/notes/guide.md'] },
      [leftover('skills/notes/guide.md'), leftover('skills/notes/guide.md', 2)],
      { from: 'skills/notes/guide.md', to: 'skills/notes/help.md', mentions: 3 },
    ],
    [
      'a moved folder',
      { 'skills/notes/scripts': null, 'skills/notes/bin/a.sh': SCRIPT },
      [leftover('skills/notes/scripts'), { rule: { id: 'references.broken-link' }, identity: 'a' }],
      { from: 'skills/notes/scripts', to: 'skills/notes/bin', mentions: 1 },
    ],
    [
      'a skill whose dead link another rule reports',
      RENAME,
      [{ rule: { id: 'references.broken-link' }, identity: '../notes', leftoverOf: 'notes', mentions: 2 }],
      { from: 'notes', to: 'memo', mentions: 2 },
    ],
    [
      'a renamed plugin',
      { '.claude-plugin/plugin.json': json({ name: 'box' }) },
      [leftover('kit')],
      { from: 'kit', to: 'box', mentions: 1 },
    ],
  ])('counts the mentions that remain of %s', (_, edit, problems, expected) =>
    expect(lintChange({ ...BASE, ...guide }, edit).summarise(problems).leftovers).toEqual([expected]),
  );
});

describe('the summary', () => {
  const finding = (path, rule, severity = 'error') => ({
    rule,
    severity,
    message: 'It is broken.',
    file: path,
    pathInRepository: path,
    line: 3,
  });
  const old = Array.from({ length: 900 }, (_, index) => finding(`old-${index}.md`, `team.rule-${index % 3}`));
  const reportOf = (own, more) => ({
    summary: { skills: 1, files: 1, errors: 900, warnings: own.length, infos: 0 },
    findings: [...old, ...own],
    old: new Set(old),
    exitCode: 1,
    touched: new Set(['old-0.md']),
    ...{ crashes: [], notes: [], loosened: [], changes: [] },
    troubledSkills: () => [],
    ...more,
  });
  const OWN = [finding('untouched.md', 'team.own', 'warning')];
  const rowsOf = (markdown) => markdown.match(/^\| (?:❌|⚠️) .*/gm) ?? [];

  it("leads with the change's own finding, and folds the old ones by rule", () => {
    const markdown = formatMarkdown(reportOf(OWN), { linkTo: ({ file }) => `https://example.com/${file}` });
    expect(markdown).toContain('This change adds 1 warning.');
    expect(rowsOf(markdown)[0]).toContain('[untouched.md:3](https://example.com/untouched.md)');
    expect(rowsOf(markdown)).toHaveLength(901);
    expect(markdown.match(/<summary>.*<code>team\.rule-\d<\/code>: 300 errors/g)).toHaveLength(3);
  });

  it('says how to get past old findings when they are the worst', () => {
    expect(formatMarkdown(reportOf([]))).toMatch(/adds no findings.*only-new/);
    expect(formatMarkdown(reportOf(OWN))).toContain('only-new');
    expect(formatMarkdown(reportOf([finding('a.md', 'team.own')]))).not.toContain('only-new');
  });

  it.each([700, 1000, 5000, 20_000])('stays whole within %i bytes, and accounts for every finding', (mostBytes) => {
    const markdown = formatMarkdown(reportOf(OWN), { mostBytes });
    const cut = [...markdown.matchAll(/(\d+) (?:more )?findings did not fit/g)].map(([, count]) => Number(count));
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(mostBytes);
    expect(markdown).not.toMatch(/--- \|\n\n/);
    expect(markdown.split('<details>').length).toBe(markdown.split('</details>').length);
    if (mostBytes > 700) expect(cut.reduce((sum, count) => sum + count, rowsOf(markdown).length)).toBe(901);
  });

  it('shows only a few old findings of each rule when asked', () =>
    expect(rowsOf(formatMarkdown(reportOf(OWN), { mostOld: 5 }))).toHaveLength(16));

  it('says what remains of a rename and a removal', () => {
    const leftovers = [
      { from: 'a', to: 'b', mentions: 4 },
      { from: '<c>', mentions: 1 },
    ];
    const markdown = formatMarkdown(reportOf([], { changes: [{ ...lintChange(BASE, {}).summarise(), leftovers }] }));
    expect(markdown).toContain('renamed a to b; 4 mentions remain.');
    expect(markdown).toContain('removed &lt;c&gt;; 1 mention remains.');
  });
});
