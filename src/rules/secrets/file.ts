import { nameOf } from '../../base/paths.js';
import { isUnusedTestCode } from '../../model/discovery/fixtures.js';
import type { ProjectFile } from '../../model/types.js';
import { isPublicKey } from '../../parse/secrets/public.js';
import { isPlaceholder } from '../../parse/secrets/randomness.js';
import { defineRule } from '../rule.js';
import { skill } from '../shared/examples.js';

const ENVIRONMENT_FILE = /^\.env(?:\.(?:local|dev|development|prod|production|staging))?$/;
const CREDENTIALS_FILE =
  /^(?:\.?credentials(?:\.json)?|\.netrc|\.pypirc|\.npmrc|\.git-credentials|\.pgpass|client_secret.*\.json|service[-_]account.*\.json)$/;
const KEY_FILE = /^id_(?:rsa|dsa|ecdsa|ed25519)$|\.(?:pem|key)$/;
const KEY_STORE = /\.(?:p12|pfx|jks|keystore)$/;
const SECRET_VALUE =
  /(?:key|secret|token|pass(?:w(?:or)?d)?|credentials?)["']?[ \t]{0,4}[=: ][ \t]{0,4}["']?([^\s"'$<{#=][^\s"']{3,200})/gi;

function isFilled({ text, source, secrets }: ProjectFile): boolean {
  const values = [...text.matchAll(SECRET_VALUE)].flatMap(({ 0: whole, 1: value = '', index }) => {
    const end = index + whole.length;
    const before = source.before(index);
    // A comment may hold a setting that is turned off. Anything else in it is prose.
    const isProse = /^\s*#/.test(before) && !whole.slice(0, -value.length).includes('=');
    const isPublic = isPublicKey(text, { start: end - value.length, end }) || before.slice(-60).includes('PUBLIC');
    return isProse || isPublic ? [] : value;
  });
  return (
    secrets.length > 0 ||
    values.some((value) => !isPlaceholder(value) && !/^(?:true|false|null|none|todo)/i.test(value))
  );
}

export function isSecretFile(file: ProjectFile): boolean {
  const name = nameOf(file.path);
  // Android's tools give every developer a debug key store with one well-known password.
  if (KEY_STORE.test(name)) return name !== 'debug.keystore';
  if (KEY_FILE.test(name)) return file.secrets.length > 0;
  return (ENVIRONMENT_FILE.test(name) || CREDENTIALS_FILE.test(name)) && isFilled(file);
}

export default defineRule({
  id: 'secrets.file',
  severity: 'error',
  docs: {
    summary: 'A filled `.env`, key or credentials file is bundled.',
    why: 'An install copies every file in the folder.',
    limits: 'It goes by common file names.',
    bad: skill({}, { '.env': 'DB_PASSWORD=correct-horse\n' }),
    good: skill({}, { '.env.example': 'DB_PASSWORD=\n' }),
  },
  project({ shipped }, { report }) {
    for (const file of shipped.filter(isSecretFile)) {
      // secrets.token points at the key itself.
      if (KEY_FILE.test(nameOf(file.path))) continue;
      report({
        file,
        identity: file.text,
        // Tests need key stores and made-up passwords.
        certainty: isUnusedTestCode(file) && file.secrets.length === 0 ? 'likely' : 'certain',
        message: `${nameOf(file.path)} holds credentials, and every install copies it.`,
        help: 'Remove the file, change the credentials, and ship an example without values.',
      });
    }
  },
});
