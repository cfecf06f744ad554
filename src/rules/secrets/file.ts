import { nameOf } from '../../base/paths.js';
import type { ProjectFile } from '../../model/types.js';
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

function isFilled({ text, secrets }: ProjectFile): boolean {
  const values = [...text.matchAll(SECRET_VALUE)].map(([, value = '']) => value);
  return (
    secrets.length > 0 ||
    values.some((value) => !isPlaceholder(value) && !/^(?:true|false|null|none|todo)/i.test(value))
  );
}

export function isSecretFile(file: ProjectFile): boolean {
  const name = nameOf(file.path);
  if (KEY_STORE.test(name)) return true;
  if (KEY_FILE.test(name)) return file.text.includes('PRIVATE KEY-----');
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
      if (KEY_FILE.test(nameOf(file.path)) && file.secrets.length > 0) continue;
      report({
        file,
        identity: file.text,
        message: `${nameOf(file.path)} holds credentials, and every install copies it.`,
        help: 'Remove the file, change the credentials, and ship an example without values.',
      });
    }
  },
});
