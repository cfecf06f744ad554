import { describe, expect, it } from 'vitest';
import { MEASURED_HOSTS } from '../src/hosts/index.js';
import { explainRule } from '../src/report/rule-docs.js';
import { formatSkillTable } from '../src/report/skills.js';
import { terminalOf, widthOf } from '../src/report/terminal.js';
import { formatText } from '../src/report/text.js';
import { BUILT_IN_RULES } from '../src/rules/index.js';
import { described } from './support/cases.js';
import { cli, cliJson, folderWith } from './support/project.js';

const widest = (text) => Math.max(...text.split('\n').map(widthOf));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('the text report', () => {
  const some = (count, severity, rule) =>
    times(count, (index) => {
      const file = `skills/${index}/SKILL.md`;
      return { severity, rule, file, pathInRepository: file, line: 1, column: 1, message: 'It is wrong.' };
    });
  const textOf = (findings, exitCode, verbose = false) => {
    const count = (level) => findings.filter(({ severity }) => severity === level).length;
    const summary = { errors: count('error'), warnings: count('warning'), infos: count('info'), skills: 1, files: 1 };
    const report = { findings, summary, exitCode, notes: [], loosened: [], touched: new Set() };
    return formatText(report, { ...terminalOf(false), verbose });
  };
  const inFull = (text) => text.match(/(?<=^ {2}1:1 {2}\w+ {2}).*/gm) ?? [];

  it('shows a few findings whole, with no tally', () => {
    const text = textOf([...some(2, 'error', 'a.a'), ...some(1, 'info', 'b.b')], 1);
    expect(inFull(text)).toHaveLength(3);
    expect(text).not.toContain('By rule');
  });

  it('lets no flood hide a rule that fails the run', () => {
    const rare = times(20, (index) => some(1, 'error', `rare.r${index}`)).flat();
    const findings = [...some(900, 'error', 'a.flood'), ...rare, ...some(300, 'warning', 'b.b')];
    const text = textOf(findings, 1);
    expect(inFull(text).sort()).toEqual(['a.flood', ...rare.map(({ rule }) => rule)].sort());
    expect(text).toMatch(/By rule:\n +900 {2}error +a\.flood\n[\s\S]*300 {2}warning {2}b\.b\n/);
    expect(text).toMatch(/Next: --verbose shows 1,199 more findings\. Add --select a\.flood/);
    expect(inFull(textOf(findings, 1, true))).toHaveLength(1220);
  });

  it('gives warnings more room when they fail the run', () => {
    const findings = times(10, (index) => some(1, 'warning', `a.r${index}`)).flat();
    expect([0, 1].map((exitCode) => inFull(textOf(findings, exitCode)).length)).toEqual([4, 10]);
  });
});

describe('list', () => {
  const skillNamed = (name, loaded, codex = { verdict: 'loads' }) => ({
    name,
    file: `skills/${name}/SKILL.md`,
    tokens: { listing: 10, loaded },
    hosts: { ...Object.fromEntries(MEASURED_HOSTS.map((host) => [host, { verdict: 'loads' }])), codex },
  });
  const troubled = skillNamed(`z-${'技能'.repeat(40)}`, 1, { verdict: 'refused', reason: 'a byte-order mark' });
  const skills = [...times(100, (index) => skillNamed(`sound-${index}`, index)), troubled];
  const table = (columns, verbose = false) =>
    formatSkillTable(skills, { ...terminalOf(false, columns), hosts: MEASURED_HOSTS, verbose });

  it.each([40, 60, 80, 100, 120])('fits %i columns, and still says which host refuses', (columns) => {
    expect(widest(table(columns))).toBeLessThanOrEqual(columns);
    expect(table(columns).replace(/\s+/g, ' ')).toContain('codex: a byte-order mark');
  });

  it('puts trouble first, then the costliest, and counts the rest', () => {
    expect(
      table()
        .match(/^(?:z|sound-\d+|… and \d+)/gm)
        .join(),
    ).toBe('z,sound-99,sound-98,sound-97,sound-96,sound-95,… and 95');
    expect(table(undefined, true).match(/^sound/gm)).toHaveLength(100);
  });

  it('honours --host', async () => {
    const folder = folderWith(described('Use when: asked.').files);
    expect((await cli(folder, ['list', '--host', 'codex'])).stdout).toMatch(/loaded {2}codex\n.*loads\n\n1 of 1/);
    expect((await cli(folder, ['list', '--host', 'cursor'])).stdout).toContain('no verdict');
    expect(Object.keys((await cliJson(folder, ['list', '--host', 'copilot'])).skills[0].hosts)).toEqual(['copilot']);
  });
});

it.each([50, 80, 130])('rules fits COLUMNS=%i, and loses no rule', async (columns) => {
  const { stdout } = await cli(folderWith(), ['rules'], { COLUMNS: String(columns) });
  expect(widest(stdout)).toBeLessThanOrEqual(columns);
  expect(stdout.match(/^[a-z-]+\.[a-z-]+ /gm)).toHaveLength(BUILT_IN_RULES.length);
});

describe('explain', () => {
  it('prints no Markdown outside the examples', () => {
    const prose = BUILT_IN_RULES.flatMap((rule) => explainRule(rule, terminalOf(false)).split('\n')).filter(
      (line) => !line.startsWith('  '),
    );
    expect(prose.filter((line) => /^#+ |^```|\*\*\w+\*\*|<https?:|`[\w.-]+`/.test(line))).toEqual([]);
  });

  it('lists a family', async () => {
    const { status, stdout } = await cli(folderWith(), ['explain', 'references.*']);
    expect([status, ...new Set(stdout.match(/^\w+/gm))]).toEqual([0, 'references']);
  });
});
