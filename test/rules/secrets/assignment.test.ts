import rule from '../../../src/rules/secrets/assignment.js';
import { body, cases, skill } from '../../support/cases.js';
import { randomText } from '../../support/secrets.js';

const uuid = [8, 4, 4, 4, 12].map((length) => randomText(length, 'u', '0123456789abcdef')).join('-');

cases(rule, {
  'fails in configuration': { ...skill({}, { 'config.yml': `password: «${randomText(24, 'd')}»` }), severity: 'error' },
  'warns in an example': {
    ...skill({}, { '.env.example': `API_TOKEN=«${randomText(32, 'd')}»` }),
    severity: 'warning',
  },
  'finds a random password in base64': skill({}, { 'a.yml': `password: «${btoa(randomText(18, 'd'))}»` }),
  'accepts a plain word in base64': skill({}, { 'a.yml': `password: ${btoa('password')}` }),
  "accepts a picture's token and a handshake's nonce": body(
    `<img src="https://example.com/a.png?alt=media&token=${randomText(32, 'd')}">\n\nSec-WebSocket-Key: ${randomText(24, 'd')}`,
  ),
  'accepts tutorial values': body(
    'password: SecurePass123!\n\ntoken = os.environ["GITHUB_TOKEN"]\n\nAuthorization: Basic dXNlcjpwYXNzd29yZA==',
  ),
  'accepts plain words in base64 behind a prefix': body(`SECRET=whsec_${btoa('test_secret_key_for_hooks')}`),
  'takes a UUID for a secret only under a telling name': body(`PROCESS_KEY=${uuid}\nAPI_KEY=«${uuid}»`),
  'accepts bytes that count up': skill(
    {},
    { 'scripts/a.js': `const secret = '${Buffer.from([...Array(32).keys()]).toString('hex')}';\n` },
  ),
});
