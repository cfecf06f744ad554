import { capitalise } from '../../base/words.js';
import { decodingsOf } from '../../model/decoded.js';
import { isTestCode, isUnusedTestCode } from '../../model/discovery/fixtures.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';
import { findSecrets } from '../../parse/secrets/scan.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';

const AWS_SECRET = /(?<![\w/+])(?=[a-z\d/+]{0,39}[A-Z])[A-Za-z\d/+]{40}(?![\w/+])/;

/** An AWS id opens nothing without its secret key. That of a session has expired, and manuals show others in sample logs. */
function isIdleAwsId({ text, isMarkdown, isLoaded }: ProjectFile, offset: number): boolean {
  const isIdle = text.startsWith('ASIA', offset) || (text.startsWith('AKIA', offset) && isMarkdown && !isLoaded);
  return isIdle && !AWS_SECRET.test(text.slice(Math.max(0, offset - 500), offset + 500));
}

export default defineRule({
  id: 'secrets.token',
  severity: 'error',
  docs: {
    summary: 'A file holds a provider key, a private key or a password in a URL.',
    why: "Everyone who installs the skill gets a copy. Placeholders and vendors' sample keys are fine. The secret is never printed. In the test code beside a plugin or skill, which nothing runs for its users, it is a warning. So is a private key in any test that a comment calls made up, and a key whose line holds a secret scanner's mark, such as `gitleaks:allow`. The id of a temporary AWS key, or of any AWS key in a document that no host loads, is only an info, unless a secret key stands near it.",
    limits: 'It knows common formats only, and does not test whether a key is live.',
    good: body('Call the API with `Authorization: Bearer $GITHUB_TOKEN`.'),
  },
  file(file, { report }) {
    const certainty = isUnusedTestCode(file) ? 'likely' : 'certain';
    const help = 'Revoke it, and read the new one from an environment variable.';
    const messageFor = (label: string): string =>
      `${capitalise(label)} is written here. Everyone who can read or install this gets it.`;
    for (const { kind, label, ...span } of file.secrets) {
      // A manual's sample response shows a password that looks real, where a provider's key would not be shown.
      const isSample =
        (label.endsWith('URL') && hasStance(file, span.start, ['output'])) || isIdleAwsId(file, span.start);
      // Google's keys for browsers and apps have the same shape as its private ones, and a product's source may hold one.
      const mayBePublic = file.reach === 'shipped' && label === 'a Google API key';
      // Anyone can make a key pair for a test, but only its provider can make a token.
      const isTestKey = label === 'a private key' && isTestCode(file.path) && hasStance(file, span.start, ['made-up']);
      const own = mayBePublic || isTestKey || hasStance(file, span.start, ['waived']) ? 'may-be-meant' : certainty;
      if (kind === 'token') report({ span, certainty: isSample ? 'possible' : own, message: messageFor(label), help });
    }
    for (const { source, spanInFile } of decodingsOf(file)) {
      for (const secret of findSecrets(source.text, source.index).filter(({ kind }) => kind === 'token')) {
        const span = spanInFile(secret.start);
        if (file.secrets.some(({ start }) => start >= span.start && start < span.end)) continue;
        report({ span, certainty, conceal: source.slice(secret), message: messageFor(secret.label), help });
      }
    }
  },
});
