import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { TextIndex } from '../src/base/text-index.js';
import { findSecrets } from '../src/parse/secrets/scan.js';
import { githubToken, randomText } from './support/secrets.js';

const labelsIn = (text) => findSecrets(text, new TextIndex(text)).map(({ label }) => label);
const HEX = randomText(32, 'h', '0123456789abcdef');
const GOOGLE = `AIza${randomText(35)}`;
const jwt = (claims) =>
  [
    { alg: 'HS256', typ: 'JWT' },
    { ref: randomText(20), ...claims },
  ]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .concat(randomText(43))
    .join('.');

describe('a key that is designed to be public', () => {
  it.each([
    [
      'an Algolia search',
      `https://a-dsn.algolia.net/1/indexes/docs/query?x-algolia-api-key=${HEX}&x-algolia-application-id=A`,
      `https://a.algolia.net/1/indexes/docs/clear?x-algolia-api-key=${HEX}`,
    ],
    ['DocSearch', `appId: 'A',\napiKey: '${HEX}',\nindexName: 'docs'`, `adminApiKey: '${HEX}',\nindexName: 'docs'`],
    ['a search-only name', `ALGOLIA_SEARCH_KEY=${HEX}`, `BRAVE_SEARCH_API_KEY=${HEX}`],
    ['Amplitude', `AMPLITUDE_API_KEY=${HEX}`, `AMPLITUDE_SECRET_KEY=${HEX}`],
    ['a beacon', `<script src="b.js" data-beacon='{"token": "${HEX}"}'>`, `<script>token = "${HEX}"</script>`],
    ['Firebase', `apiKey: "${GOOGLE}",\nauthDomain: "a.firebaseapp.com"`, `apiKey: "${GOOGLE}",\nmodel: "gemini"`],
    ['Firebase in .env', `FIREBASE_API_KEY=${GOOGLE}\nAUTH_DOMAIN=a`, `GEMINI_API_KEY=${GOOGLE}\nAUTH_DOMAIN=a`],
    ['a map', `https://maps.googleapis.com/maps/api/js?key=${GOOGLE}`, `https://a.googleapis.com/v1?key=${GOOGLE}`],
    ['PostHog', `POSTHOG_KEY=phc_${randomText(43)}`, `POSTHOG_KEY=phx_${randomText(43)}`],
    ['Mapbox', `MAPBOX_TOKEN=pk.${randomText(60)}`, `MAPBOX_TOKEN=sk.${randomText(60)}`],
    ['Supabase', `DB_KEY=sb_publishable_${randomText(31)}`, `DB_KEY=sb_secret_${randomText(31)}`],
    ["a visitor's JWT", `DB_KEY=${jwt({ role: 'anon' })}`, `ANON_KEY=${jwt({ role: 'service_role' })}`],
  ])('is no secret in %s, though its private twin is', (_, open, closed) => {
    expect([labelsIn(open).length, labelsIn(closed).length]).toEqual([0, 1]);
  });

  it("is not made out of a provider's token by its place or name", () => {
    expect(labelsIn(`<script data-token="${githubToken()}">\nSEARCH_ONLY_KEY=${githubToken('b')}`)).toHaveLength(2);
  });
});

describe('a dummy key', () => {
  it.each([
    ['doubled letters', `sk-admin-${[...'QWERTYUPLK'].map((letter) => letter.repeat(4)).join('_')}`],
    ['a falling run', `token: ${[...'98765432'].map((digit, index) => digit + 'zyxwvuts'[index]).join('')}1r0q`],
    ['a repeated stretch', `ghp_${'Qz7Lm2'.repeat(6)}`],
    ['words', ['xoxb', 'very', 'private', 'bot', '90210'].join('-')],
  ])('made of %s is no secret', (_, text) => expect(labelsIn(text)).toEqual([]));

  it('is never mistaken for one of 2,000 generated keys', () => {
    const keys = Array.from({ length: 500 }, (_, seed) => [
      githubToken(`${seed}`),
      `AKIA${randomText(16, `${seed}`, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567')}`,
      `sk-or-v1-${randomText(64, `${seed}`, '0123456789abcdef')}`,
      `AIza${randomText(35, `${seed}`, 'ABCDEFGHJKLMNPQRSTUVWabcdefghjkmnpqrstuvw23456789_-')}`,
    ]).flat();
    expect(keys.filter((key) => labelsIn(key).length === 0)).toEqual([]);
  });
});

describe('a key block', () => {
  const block = (kind, body) => `-----BEGIN ${kind}-----\n${body}\n-----END ${kind}-----\n`;
  const lines = (count) => Array.from({ length: count }, (_, seed) => randomText(64, `${seed}`)).join('\n');
  const generate = (algorithm, options, type) =>
    generateKeyPairSync(algorithm, options).privateKey.export({ type, format: 'pem' });
  const rsa = generate('rsa', { modulusLength: 2048 }, 'pkcs1');
  const rows = rsa.trim().split('\n');

  it.each([
    ['RSA', rsa],
    ['Ed25519, on one line', generate('ed25519', {}, 'pkcs8')],
    ['P-256', generate('ec', { namedCurve: 'P-256' }, 'sec1')],
    ['PGP', block('PGP PRIVATE KEY BLOCK', `Version: 2\n\n${lines(12)}`)],
    ['a JSON string', JSON.stringify(rsa)],
    ['joined strings', `"${rows[0]}\\n${rows.slice(1).join('\\n" +\n"')}"`],
    ['a key without its end', rows.slice(0, 16).join('\n')],
  ])('is found as %s', (_, text) => expect(labelsIn(text)).toEqual(['a private key']));

  it.each([
    ['the opening lines of a key', [...rows.slice(0, 4), '...', rows.at(-1)].join('\n')],
    ['one line', block('OPENSSH PRIVATE KEY', lines(1))],
    [
      'the alphabet',
      block('PRIVATE KEY', 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789\n'.repeat(9)),
    ],
  ])('that holds only %s is no secret', (_, text) => expect(labelsIn(text)).toEqual([]));
});
