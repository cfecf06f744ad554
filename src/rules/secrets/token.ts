import { capitalise } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';

export default defineRule({
  id: 'secrets.token',
  severity: 'error',
  docs: {
    summary: 'A file holds a provider key, a private key or a password in a URL.',
    why: "Everyone who installs the skill gets a copy. Placeholders and vendors' sample keys are fine. The secret is never printed.",
    limits: 'It knows common formats only, and does not test whether a key is live.',
    good: body('Call the API with `Authorization: Bearer $GITHUB_TOKEN`.'),
  },
  file(file, { report }) {
    for (const { kind, label, ...span } of file.secrets) {
      if (kind !== 'token') continue;
      const message = `${capitalise(label)} is written here. Everyone who can read or install this gets it.`;
      report({ span, message, help: 'Revoke it, and read the new one from an environment variable.' });
    }
  },
});
