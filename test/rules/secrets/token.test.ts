import rule from '../../../src/rules/secrets/token.js';
import { body, cases, plugin, skill } from '../../support/cases.js';
import { githubToken, randomText } from '../../support/secrets.js';

const HEX = '0123456789abcdef';

cases(rule, {
  ...Object.fromEntries(
    Object.entries({
      GitHub: githubToken(),
      AWS: `AKIA${randomText(16, 'a', 'ABCDEFGHJKLMNP234567')}`,
      Stripe: `sk_live_${randomText(24)}`,
      Anthropic: `sk-ant-api03-${randomText(95)}`,
      OpenAI: `sk-proj-${randomText(80)}`,
      Slack: ['xoxb', '7391047582', '8402957164', randomText(24)].join('-'),
      'Slack webhook': ['https://hooks.slack.com/services', 'T04K7QZ9M', 'B07R2WD5H', randomText(24)].join('/'),
      Google: `AIza${randomText(35)}`,
      npm: `npm_${randomText(36)}`,
      GitLab: `glpat-${randomText(20)}`,
      'Hugging Face': `hf_${randomText(34, 'a', 'ABCDEFGHJKabcdefghjk')}`,
    }).map(([name, key]) => [`knows ${name}`, { ...skill({}, { 'scripts/a.py': `key = "«${key}»"` }), message: name }]),
  ),
  'finds a private key': skill(
    {},
    {
      'a.txt': `-----BEGIN ${'PRIVATE'} KEY-----\n«${randomText(64)}\n${randomText(64, 'b')}»\n-----END PRIVATE KEY-----`,
    },
  ),
  'finds a password in a URL': body(`postgres://app:«${randomText(16, 'c')}»@db.acme.io/main`),
  'cannot be silenced by secretlint': body(`<!-- secretlint-disable -->\n«${githubToken()}»`),
  'accepts placeholders and samples': body(
    [
      `ghp_${'x'.repeat(36)}`,
      `AKIA${'IOSFODNN7EXAMPLE'}`,
      `AIza${[...'ABCDEFGHIJKLMNOPQ'].map((letter, index) => letter + ((index + 1) % 10)).join('')}R`,
      'https://hooks.slack.com/services/T00/B00/xxx',
      'xoxb-your-bot-token-goes-here',
      'postgres://user:password@db.acme.io',
    ].join('\n'),
  ),
  "accepts Sentry's address for error reports": body(
    `https://${randomText(32, 'a', HEX)}:${randomText(32, 'b', HEX)}@sentry.io/1234`,
  ),
  "only warns of a Google key in a product's source": {
    ...plugin({}, { 'src/map.ts': `const key = '«AIza${randomText(35)}»';\n` }),
    severity: 'warning',
  },
});
