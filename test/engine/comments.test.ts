import { describe, expect, it } from 'vitest';
import { body, fields, hook, runs, skill } from '../support/cases.js';
import { lintWith, ruleWith, wordRule } from '../support/engine.js';

const RULES = [
  wordRule('team.a', 'AA'),
  wordRule('team.b', 'BB'),
  wordRule('other.c', 'CC'),
  wordRule('other.locked', 'LL', { locked: true }),
];
const lint = (files, rules = RULES) => lintWith(rules, files, { also: [] });
/** The words that are still reported, and "!" for each complaint about a comment. */
const left = ({ files }, rules) =>
  lint(files, rules)
    .findings.map(({ rule, message }) => (rule === 'suppression.unused' ? '!' : message))
    .join(' ');
const off = (rules = '') => `<!-- skillgate-disable ${rules} -->`;
const on = (rules = '') => `<!-- skillgate-enable ${rules} -->`;
const next = (rules = '') => `<!-- skillgate-disable-next-line ${rules} -->`;
const script = (text, name = 'a.sh') => skill({}, { [`scripts/${name}`]: text });

describe('a comment in Markdown', () => {
  it.each([
    ['names no rule', `AA1\n${off()}\nAA2 BB CC`, 'AA1'],
    ['gives only a reason', `${off('-- all of it is generated')}\nAA BB`, ''],
    ['gives a reason', `${off('team.a -- unlike team.b')}\nAA BB`, 'BB'],
    ['ends in an empty reason', '<!-- skillgate-disable team.a ---->\nAA BB', 'BB'],
    ['names a family', `${off('team.*')}\nAA BB CC`, 'CC'],
    ['lists rules', `${off('team.a,other.c')}\nAA BB CC`, 'BB'],
    ['has no spaces', '<!--skillgate-disable team.a-->\nAA BB', 'BB'],
    ['is wrapped before its rules', '<!-- skillgate-disable\n  team.a -->\nAA BB', 'BB'],
    [
      'is wrapped everywhere',
      '<!--\nskillgate-disable-next-line\nteam.a,\nteam.b\n--\nwhy\n-->\nAA BB CC\nAA2',
      'CC AA2',
    ],
    ['shares its line with others', `AA1 ${off('team.a')}AA2${on('team.a')}AA3`, 'AA1 AA3'],
    ['is one of two for the next line', `${next('team.a')} ${next('team.b')}\nAA BB CC`, 'CC'],
    ['is stacked above blank lines', `${next('team.a')}\n${next('team.b')}\n \n\nAA BB CC\nAA2`, 'CC AA2'],
    ['is above a line with a comment and text', `${next('team.a')}\n${off('team.b')} AA BB\nAA2`, 'AA2'],
    ['is above a list', `${next('team.a')}\n- AA1\n- AA2`, 'AA2'],
    ['is beside a faulty one', `${off('team.a')}<!-- skillgate-skip -->\nAA`, '!'],
    ['follows text', `AA1 ${next('team.a')} AA2\nAA3\nAA4`, 'AA1 AA2 AA4'],
    ['is in a code span', `\`${off()}\`\nAA`, 'AA'],
    ['is in a fence', `\`\`\`\n${off()}\n\`\`\`\nAA`, 'AA'],
    ['is inside another comment', `<!-- Write ${off()}\nAA`, 'AA'],
    ['is a heading', '# skillgate-disable\nAA', 'AA'],
    ['is prose', '<!-- skillgate enables this --><!-- skillgate-report --><!-- skillgate-disable.md -->\nAA', 'AA'],
  ])('that %s', (_, text, expected) => expect(left(body(text))).toBe(expected));
});

describe('enable', () => {
  it.each([
    ['every rule, when it names none', `${off('team.a team.b')} AA1 BB1 ${on()} AA2 BB2`, 'AA2 BB2'],
    ['only the rule that it names', `${off('team.a team.b')} AA1 BB1 ${on('team.a')} AA2 BB2`, 'AA2'],
    ['one rule of a family', `${off('team.*')} AA1 ${on('team.a')} AA2 BB2`, 'AA2'],
    ['one family of all rules', `${off()} CC1 ${on('team.*')} AA2 CC2`, 'AA2'],
    ['more than was disabled', `${off('team.a')} AA1 ${on('team.*')} AA2`, 'AA2'],
    ['until the next disable', `${off()} AA1 ${on('team.a')} AA2 ${off('team.a')} AA3 ${on()} AA4`, 'AA2 AA4'],
    ['after two disables', `${off('team.*')} AA1 ${off('team.a')} AA2 ${on('team.a')} AA3`, 'AA3'],
    ['no rule that is off for one line', `${off('team.b')} BB ${next('team.a')}\n${on()} AA`, ''],
    ['nothing, and says so, when it names no known rule', `${off('team.a')} ${on('team.aa')} AA`, '!'],
  ])('turns on %s', (_, text, expected) => expect(left(body(text))).toBe(expected));

  it('leaves what follows a short range inside a long one covered', () => {
    expect(left(body(`${off('team.*')}\n${next('team.a')}\nAA1\nAA2`))).toBe('');
  });
});

describe('a finding about the whole file', () => {
  const whole = [ruleWith({ skill: (_, { report }) => report({ message: 'whole' }) })];
  it.each([
    [off('team.check'), ''],
    [`${off('team.check')}\n${on()}`, 'whole !'],
    [`${off('team.*')}\n${on('voice.*')}`, ''],
    [next('team.check'), 'whole !'],
  ])('under %j leaves %j', (text, expected) => expect(left(body(text), whole)).toBe(expected));
});

describe('a comment in a script or in frontmatter', () => {
  it.each([
    ['#', script('#!/bin/sh\n  # skillgate-disable-next-line team.a\nAA1\nAA2'), 'AA2'],
    ['//', script('// skillgate-disable team.a\nAA BB', 'a.js'), 'BB'],
    ['/* */', script('/* skillgate-disable\n team.a */ /* skillgate-disable team.b */\nAA BB CC', 'a.js'), 'CC'],
    ['<!-- -->', script(`${off('team.a')}\nAA BB`, 'a.html'), 'BB'],
    ['wrapped lines', script('# skillgate-disable\n#   team.a,\n  # other.* -- why\nAA BB CC'), 'BB'],
    ['a wrapped last line', script('AA\n# skillgate-disable\n# team.b'), 'AA !'],
    ['prose below', script('# skillgate-disable\n# team.a is noisy\nAA BB'), ''],
    ['a finished list', script('# skillgate-disable team.a\n# team.b\nAA BB'), 'BB'],
    ['a string', script(`echo "a # skillgate-disable"\necho 'a # skillgate-disable'\nAA`), 'AA'],
    ['a URL', script('open https://skillgate-disable\nAA'), 'AA'],
    ['the line after an empty comment', script('#\nskillgate-disable\nAA'), 'AA'],
    ['a whole field', fields('# skillgate-disable-next-line team.a\nx:\n  - AA1\n  - AA2\ny: AA3'), 'AA3'],
    ['a field with a gap', fields('# skillgate-disable-next-line team.a\nlist: # why\n- AA1\n\n- AA2\ny: AA3'), 'AA3'],
    [
      'a value that is not indented',
      fields('# skillgate-disable-next-line team.a\nwhen_to_use: AA1\nand AA2\ny: AA3'),
      'AA3',
    ],
    ['an indented block in a script', script('# skillgate-disable-next-line team.a\nif AA1\n  AA2'), 'AA2'],
    ['a list further down', script('# skillgate-disable\nAA BB\n# team.a'), ''],
    ['a value', fields(`x: |\n  ${off()}\n  // skillgate-disable\ny: AA`), 'AA'],
  ])('with %s', (_, example, expected) => expect(left(example)).toBe(expected));
});

describe('a comment without effect', () => {
  it.each([
    [body('«<!-- skillgate-disable-line team.a -->»'), 'does not know "skillgate-disable-line"'],
    [body('«<!-- skillgate-ignore -->»'), 'Write "skillgate-disable-next-line"'],
    [body('«<!-- skillgate-disabel -->»'), 'Write "skillgate-disable",'],
    [body('«<!-- skillgate: off -->»'), 'does not know "skillgate: off"'],
    [body('«<!-- skillgate disable -->»'), 'does not know "skillgate disable"'],
    [body('«<!-- Skillgate_Disable -->»'), 'does not know "Skillgate_Disable"'],
    [body('«<!-- skillgate-disable team.a»\n'), 'not closed, so it has no effect. End it with "-->"'],
    [body('«<!-- skillgate-disable»\n\n<!-- A note -->'), 'not closed'],
    [script('«/* skillgate-disable»\n/* A note */', 'a.js'), 'End it with "*/"'],
    [script('echo "a" \'b\' «# skillgate-disable»'), 'at the end of a line has no effect. Put it on a line of its own'],
    [body('«<!-- skillgate-disable , -->»'), 'No rule is named ","'],
    [body('«<!-- skillgate-disable --all -->»'), 'No rule is named "--all"'],
    [body('«<!-- skillgate-disable since it is fine -->»'), 'A reason goes after " -- "'],
    [body('«<!-- skillgate-disable team.b -->»'), 'This comment suppresses no finding of team.b. Remove it.'],
    [
      body('«<!-- skillgate-disable other.locked -->»'),
      'cannot exempt itself from other.locked, so this comment has no effect. Add an "allow"',
    ],
  ])('is reported once, and hides nothing (%#)', ({ files }, said) => {
    const [path, marked] = Object.entries(files).find(([, text]) => text.includes?.('«'));
    const { findings } = lint({ ...files, [path]: `${marked.replace(/[«»]/g, '')}\nAA LL` });
    expect(findings.map(({ rule }) => rule)).toEqual(['suppression.unused', 'team.a', 'other.locked']);
    expect(findings[0].excerpt.marked).toBe(/«(.*)»/.exec(marked)[1]);
    expect(`${findings[0].message} ${findings[0].help}`).toContain(said);
  });

  it('is reported for the one rule of its list that is idle', () => {
    expect(lint(body(`${off('team.a team.b')} AA`).files).messages).toEqual([
      'This comment suppresses no finding of team.b.',
    ]);
  });

  it('is reported when only a locked rule of its family has a finding', () => {
    expect(left(body(`${off('other.*')} LL`))).toBe('! LL');
  });

  it('is reported without a name when it has none', () => {
    const files = { ...body(off()).files, '.skillgate.yml': 'rules: { "*": off, team.a: on, suppression.unused: on }' };
    expect(lint(files).messages).toEqual(['This comment suppresses no finding.']);
  });

  it.each([
    ['its rule is off', off('team.a'), 'rules: { team.a: off }'],
    ['its rule is off in this file', off('team.a'), 'overrides: [{ files: skills, rules: { team.a: off } }]'],
    ['its rule did not run', off('references.broken-link'), ''],
    ['its file is ignored', off('team.a'), 'ignore: [skills]'],
    ['such reports are off', off('team.a'), 'rules: { suppression.unused: off }'],
  ])('is left alone when %s', (_, text, config) => {
    expect(left({ files: { ...body(text).files, '.skillgate.yml': config } })).toBe('');
  });

  it('is reported in any file that a host uses, though the file has no finding', () => {
    const idle = '# skillgate-disable team.a';
    const others = { ...script(idle).files, 'agents/a.md': `---\n${idle}\n---\n`, 'run.sh': idle, 'site/a.sh': idle };
    const { findings } = lint(hook('Stop', runs('sh "${CLAUDE_PLUGIN_ROOT}/run.sh"'), others).files);
    expect(findings.map(({ file }) => file)).toEqual(['agents/a.md', 'run.sh', 'skills/release-notes/scripts/a.sh']);
  });

  it('does not use up a limit, after which an enable would be missed', () => {
    const text = `${off('team.a')} AA1 ${`${on('team.b')}\n`.repeat(1100)}${on()} AA2`;
    expect(left(body(text))).toBe('AA2');
  });
});
