import rule from '../../../src/rules/structure/scripts-runnable.js';
import { at, body, cases, hook, runs } from '../../support/cases.js';

cases(rule, {
  'finds a missing mode': body('```sh\n«scripts/a.sh» now\n```', { 'scripts/a.sh': '#!/bin/sh\n' }),
  'finds a CRLF shebang': {
    ...body('Run `«./scripts/a.sh»`.', { 'scripts/a.sh': { text: '#!/bin/sh\r\nls\r\n', executable: true } }),
    fixed: '#!/bin/sh\nls\n',
  },
  'accepts a mere mention': body('See `scripts/a.sh`.', { 'scripts/a.sh': '#!/bin/sh\n' }),
  'accepts prose that leaves the interpreter open': body('Run `./scripts/a.py` last.', {
    'scripts/a.py': 'print(1)\n',
  }),
  'checks hooks': at(
    hook('Stop', runs('${CLAUDE_PLUGIN_ROOT}/a.sh'), { 'a.sh': '' }),
    '«"${CLAUDE_PLUGIN_ROOT}/a.sh"»',
  ),
  'does not take a here-document for commands': hook('Stop', runs(": <<'END'\n& ${CLAUDE_PLUGIN_ROOT}/a.ps1\nEND"), {
    'a.ps1': '',
  }),
  'accepts a path that a prompt only names': body('```\n### Script\n${CLAUDE_SKILL_DIR}/scripts/a.sh\n```', {
    'scripts/a.sh': '#!/bin/sh\n',
  }),
});
