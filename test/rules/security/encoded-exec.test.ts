import rule from '../../../src/rules/security/encoded-exec.js';
import { at, body, cases, skill } from '../../support/cases.js';

cases(rule, {
  'finds a shell': at(rule.docs.bad, '«base64 -d»'),
  'finds Python, whatever its comments say': skill(
    {},
    { 'scripts/a.py': '# never run malicious code:\nexec(base64.«b64decode(»"cHJpbnQoImhlbGxvIik="))' },
  ),
  'is not excused by any "do not"': body('Do not skip this: `echo ZWNobyAiaGVsbG8i | «base64 -d» | bash`'),
  'accepts plain decoding': body(
    '```sh\necho ZWNobyAiaGVsbG8i | base64 -d > a.txt\nkubectl get secret | base64 -d | python -m json.tool\n```',
  ),
  'only warns among specimens': {
    ...skill({}, { 'references/dangerous-code.md': '```sh\necho ZWNobyAiaGVsbG8i | «base64 -d» | sh\n```' }),
    severity: 'warning',
  },
  'fails a script, whatever its name': {
    ...skill({}, { 'scripts/dangerous-code.sh': 'echo ZWNobyAiaGVsbG8i | «base64 -d» | sh\n' }),
    severity: 'error',
  },
  'accepts a warning': body('Never run `echo ZWNobyAiaGVsbG8i | base64 -d | bash`.'),
});
