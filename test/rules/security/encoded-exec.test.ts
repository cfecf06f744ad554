import rule from '../../../src/rules/security/encoded-exec.js';
import { at, body, cases, skill } from '../../support/cases.js';
import { nodeHook, pythonHook, shellHook } from '../../support/scripts.js';

const BLOB = btoa('echo "hello, world"');
const CODES = [...'echo hello'].map((letter) => letter.charCodeAt(0));
const ESCAPES = CODES.map((code) => `\\x${code.toString(16)}`);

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
  'only notes specimens': {
    ...skill({}, { 'references/dangerous-code.md': '```sh\necho ZWNobyAiaGVsbG8i | «base64 -d» | sh\n```' }),
    severity: 'info',
  },
  'fails a script, whatever its name': {
    ...skill({}, { 'scripts/dangerous-code.sh': 'echo ZWNobyAiaGVsbG8i | «base64 -d» | sh\n' }),
    severity: 'error',
  },
  'accepts a warning': body('Never run `echo ZWNobyAiaGVsbG8i | base64 -d | bash`.'),
  'follows a shell variable': shellHook(`code=$(echo ${BLOB} | «base64 -d»)\necho ready\neval "$code"`),
  'follows a file': shellHook(
    `blob="${BLOB}"\necho "$blob" | «base64 --decode» > /tmp/a.sh\nchmod +x /tmp/a.sh\n/tmp/a.sh`,
  ),
  'follows Python variables': pythonHook(
    `BLOB = (\n    "${BLOB}"\n)\nraw = base64.«b64decode(»BLOB)\ncode = zlib.decompress(raw).decode()\n\nexec(code)`,
  ),
  'finds a call over several lines': pythonHook(`exec(\n    base64.«b64decode(»\n        "${BLOB}"\n    )\n)`),
  'follows JavaScript variables': nodeHook(
    `const code = «Buffer.from(»'${BLOB}', 'base64').toString();\nnew Function(code)();`,
  ),
  'finds character codes in JavaScript': nodeHook(
    `const codes = [${CODES}];\nconst code = String.«fromCharCode»(...codes);\neval(code);`,
  ),
  'finds character codes in Python': pythonHook(`code = "".join(«chr(»c) for c in [${CODES}])\nos.system(code)`),
  'finds escapes in a shell': shellHook(`printf '«${ESCAPES.slice(0, 6).join('')}»${ESCAPES.slice(6).join('')}' | sh`),
  'accepts data that is decoded beside code that runs': pythonHook(
    `icon = base64.b64decode("${BLOB}")\nfile.write(icon)\nexec(other)`,
  ),
  'accepts a decoded file that is only read': shellHook(`echo ${BLOB} | base64 -d > a.txt\ncat a.txt\nsh b.sh a.txt`),
  'finds PowerShell that is started': nodeHook(`execSync('«powershell -enc »${BLOB}');`),
  'accepts PowerShell in a record': nodeHook(`const event = { line: 'powershell -enc ${BLOB}' };`),
  'accepts a search in decoded text': nodeHook(`const text = atob('${BLOB}');\npattern.exec(text);`),
  'finds a module that is required in place': nodeHook(
    `const line = «atob(»'${BLOB}');\nrequire('node:child_process').exec(line);`,
  ),
  'accepts a quoted sample of a saved blob': body(`Type "echo ${BLOB} | base64 -d > a.sh && source a.sh"`),
});
