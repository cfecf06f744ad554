import { applyPatch } from 'diff';
import { describe, expect, it } from 'vitest';
import { literalCredentialsIn } from '../../src/parse/secrets/credentials.js';
import { Redactor } from '../../src/parse/secrets/redact.js';
import { hunksWithout } from '../../src/report/hunks.js';
import { memoryTree } from '../../src/tree/memory.js';
import { body, SKILL_PATH, skill } from '../support/cases.js';
import { configIn, lintWith, ruleWith, wordRule } from '../support/engine.js';
import { githubToken, randomText } from '../support/secrets.js';

const stars = ({ length }) => '*'.repeat(length);
const KEY = randomText(32, 'k');
const TOKEN = githubToken();
const PASSWORD = 'correct-horse-battery';

function knowing({ keys = [], values = [] }) {
  const redactor = new Redactor();
  for (const key of keys) redactor.addKey(key);
  for (const value of values) redactor.addValue(value, 'own.json');
  return redactor;
}

describe('a generated key', () => {
  const webhook = `https://hooks.slack.com/services/T04K7QZ9M/B07R2WD5H/${KEY}`;

  it.each([
    ['whole', KEY],
    ['in lower case', KEY.toLowerCase()],
    ['in upper case', KEY.toUpperCase()],
    ['by its first eight characters', KEY.slice(0, 8)],
    ['by its last eight', KEY.slice(-8)],
    ['by its middle', KEY.slice(5, 20)],
    ['twice in a row', KEY + KEY],
    ['with its prefix', `acme_live_${KEY.slice(0, 4)}`],
  ])('is masked %s', (_, text) => {
    expect(knowing({ keys: [`acme_live_${KEY}`] }).redact(`(${text})`)).toBe(`(${stars(text)})`);
  });

  it('is masked when it is made of short parts only', () => {
    expect(knowing({ keys: ['qz7-lm2-vx9'] }).redact('a qz7-lm2-vx9 b')).toBe('a *********** b');
  });

  it('is masked though no file was seen to hold it', () => {
    expect(new Redactor().redact(`Use ${TOKEN}.`)).toBe(`Use ${stars(TOKEN)}.`);
  });

  it('is masked next to another kind of secret, and over line ends', () => {
    const redactor = knowing({ keys: [`${KEY}\r\n${KEY}`], values: [PASSWORD] });
    expect(redactor.redact(`${PASSWORD} ${KEY}\r\n${KEY} ${TOKEN}`)).toBe(
      `${stars(PASSWORD)} ${stars(KEY)}\r\n${stars(KEY)} ${stars(TOKEN)}`,
    );
  });

  it.each([
    ['its address', webhook, 'See https://hooks.slack.com/services/T and https://nodejs.org.'],
    ['its prefix', `sk-ant-api03-${KEY}`, `Keys start with sk-ant-api03-${KEY.slice(0, 3)}.`],
    ['the rest of its query', `${KEY}&application=releaseNotes`, 'The application writes releaseNotes.'],
    ['its indentation', `${KEY}\n            ${KEY}`, 'a:\n            b: c'],
    ['its padding', `${KEY}0000000000${KEY}`, 'The id is 0000000000.'],
    ['seven of its characters', KEY, KEY.slice(3, 10)],
  ])('does not make a secret of %s', (_, key, text) => expect(knowing({ keys: [key] }).redact(text)).toBe(text));
});

describe('a chosen password', () => {
  it.each([
    [PASSWORD, 'Is Correct-Horse-Battery.', 'Is *********************.'],
    [PASSWORD, `x${PASSWORD}x`, `x${stars(PASSWORD)}x`],
    [PASSWORD, '"correct-…"', '"********…"'],
    [PASSWORD, '"correct…", a correct-horse, a battery', '"correct…", a correct-horse, a battery'],
    ['two "quoted"\twords', String.raw`two \"quoted\"\twords`, '*********************'],
    ['spaced  \n out', 'spaced out', '**********'],
    ['mysupersecretpassword', 'A secret password', 'A secret password'],
    ['unpronounceable', 'unpronounceable', '***************'],
    ['open-123', 'open-123', '********'],
    [KEY, KEY.slice(9, 20), '***********'],
  ])('%j in %j gives %j', (value, text, expected) => {
    expect(knowing({ values: [value] }).redact(text, 'other.md')).toBe(expected);
  });

  it('is masked beside one with the same opening', () => {
    const redactor = knowing({ values: [PASSWORD, 'correct-mule'] });
    expect(redactor.redact(`correct-mule ${PASSWORD}`)).toBe(`************ ${stars(PASSWORD)}`);
  });

  it('is known by its pieces when it is too long to be seen whole', () => {
    const value = randomText(300, 'l', 'abcdefghjkmnpqrs');
    expect(knowing({ values: [value] }).redact(value.slice(100, 110))).toBe('**********');
  });

  it('that is an ordinary word is masked only as a word, and not in other files', () => {
    const redactor = knowing({ values: ['postgres', 'a-b1', 'on', '    '] });
    const text = 'postgres postgresql mypostgres a-b1 on    .';
    expect(redactor.redact(text, 'own.json')).toBe('******** postgresql mypostgres **** on    .');
    expect(redactor.redact(text)).toBe('******** postgresql mypostgres a-b1 on    .');
    expect(redactor.redact(text, 'other.md')).toBe(text);
    redactor.addValue('postgres', 'other.md');
    expect(redactor.redact('postgres', 'other.md')).toBe('********');
  });
});

describe('a literal credential', () => {
  it('is known by the end of its name and a value of eight characters', () => {
    const settings = {
      DB_PASSWD: 'open-up1',
      apiKey: 'open-up2',
      'api-key': 'open-up3',
      token: 'open-up',
      tokenType: 'long-lived',
    };
    expect(literalCredentialsIn(JSON.stringify(settings).replaceAll(':', ' : '))).toEqual([
      'open-up1',
      'open-up2',
      'open-up3',
    ]);
  });
});

describe('a finding', () => {
  const saying = (problem) => ruleWith({ skill: (_, { report }) => report(problem) });
  const span = { start: 4, end: 8 };

  it('has no secret in its message, help or fix', () => {
    const fix = { title: `Drop ${KEY}`, safe: true, edits: [{ ...span, text: KEY }] };
    const rule = saying({ message: `Is ${KEY}`, help: `Not ${KEY}`, fix, span });
    const [finding] = lintWith([rule], body(`API_TOKEN=${KEY}`).files).findings;
    expect(finding).toMatchObject({ message: `Is ${stars(KEY)}`, help: `Not ${stars(KEY)}` });
    expect(finding.fix).toEqual({ title: `Drop ${stars(KEY)}`, safe: true, edits: undefined });
  });

  it.each([`${TOKEN} AA`, `AA ${TOKEN}`])('has no edits for a line with a secret (%#)', (line) => {
    const edit = ({ text }) => ({ start: text.indexOf('AA'), end: text.indexOf('AA') + 2, text: 'b' });
    const rule = ruleWith({
      file: (file, { report }) =>
        report({ message: 'm', fix: { title: 't', safe: true, edits: [{ ...span, text: 'a' }, edit(file)] } }),
    });
    expect(lintWith([rule], body(line).files).findings[0].fix.edits).toBeUndefined();
  });

  it('masks what its rule conceals, and shows no line', () => {
    const rule = saying({ message: `Is ${PASSWORD}`, conceal: PASSWORD, span });
    expect(lintWith([rule], skill().files).findings).toMatchObject([
      { message: `Is ${stars(PASSWORD)}`, excerpt: undefined },
    ]);
  });

  it('masks a secret that is cut by either edge of its excerpt', () => {
    const gap = ' '.repeat(150);
    const rules = [wordRule('team.a', 'AA'), saying({ message: 'm', conceal: PASSWORD })];
    const { excerpt } = lintWith(rules, body(`${PASSWORD}${gap}AA${gap}${PASSWORD}`).files).findings[1];
    expect(excerpt).toEqual({ before: `**********${gap}`, marked: 'AA', after: `${gap}********` });
  });

  it.each([
    ['an allow entry', '', `allow: [{ rule: team.check, file: ${SKILL_PATH}, reason: Known }]`],
    ['a comment', '<!-- skillgate-disable team.check -->', ''],
  ])('keeps a value concealed after %s has excused it', (_, comment, config) => {
    const rules = [wordRule('team.a', 'AA'), saying({ message: 'm', conceal: PASSWORD })];
    const { findings } = lintWith(rules, { ...body(`${comment}\nAA ${PASSWORD}`).files, '.skillgate.yml': config });
    expect(findings.map(({ excerpt }) => excerpt.after)).toEqual([` ${stars(PASSWORD)}`]);
  });

  it("masks a server's password, though no rule on credentials runs", () => {
    const env = { DB_PASSWORD: PASSWORD, REGION: 'north-west', API_KEY: '${API_KEY}' };
    const files = { '.mcp.json': JSON.stringify({ mcpServers: { AA: { env } } }) };
    const [{ excerpt }] = lintWith([wordRule('team.a', 'AA')], files).findings;
    expect(excerpt.after).toBe(`":${JSON.stringify({ env })}}}`.replace(PASSWORD, stars));
  });
});

describe('a secret in the config', () => {
  it.each([
    `hosts: [${TOKEN}]`,
    `extends: ${TOKEN}`,
    `${TOKEN}: 1`,
    `rules: { ${TOKEN}: off }`,
    `rules: { naming.vague: "${'long '.repeat(17)}${TOKEN}" }`,
    `rules: { policy.pattern: { forbid: [{ pattern: "(${TOKEN}" }] } }`,
  ])('is not in the error (%#)', (config) => {
    const load = () => configIn(memoryTree({ '.skillgate.yml': config }));
    expect(load).toThrow('********');
    expect(load).not.toThrow(TOKEN.slice(4, 12));
  });

  it.each([`contains: ${PASSWORD}, reason: Old`, `reason: Was ${TOKEN}`])(
    'is not shown with an idle entry (%#)',
    (rest) => {
      const config = `allow:\n  - { rule: team.a, file: a.md, ${rest} }\n  - { rule: team.a, file: b.md, reason: Old }`;
      const { findings } = lintWith([wordRule('team.a', 'AA')], { ...skill().files, '.skillgate.yml': config });
      expect(findings).toHaveLength(2);
      expect(JSON.stringify(findings)).not.toMatch(new RegExp(`${PASSWORD}|${TOKEN.slice(4, 12)}`));
    },
  );
});

describe('a patch', () => {
  const patchOf = (...lines) => {
    const before = ['one', 'two', 'three', 'old', ...lines, ''].join('\n');
    const hunks = hunksWithout((text) => text.includes(TOKEN), before, before.replace('old', 'new'));
    if (hunks) expect(applyPatch(before, `--- a\n+++ b\n${hunks}\n`)).toBe(before.replace('old', 'new'));
    return hunks?.split('\n', 1)[0];
  };

  it('has as much context as holds no secret', () => {
    expect([patchOf('a', 'b', 'c', TOKEN), patchOf('a', 'b', TOKEN), patchOf('a', TOKEN), patchOf(TOKEN)]).toEqual([
      '@@ -1,7 +1,7 @@',
      '@@ -2,5 +2,5 @@',
      '@@ -3,3 +3,3 @@',
      undefined,
    ]);
  });
});
