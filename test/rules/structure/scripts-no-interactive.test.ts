import rule from '../../../src/rules/structure/scripts-no-interactive.js';
import { at, body, cases, skill } from '../../support/cases.js';

cases(rule, {
  'finds input()': skill({}, { 'scripts/a.py': '# input() is bad\nname = «input(»"?")\n' }),
  'finds a prompting read': skill({}, { 'scripts/a.sh': '«read» -p "Sure? " answer\n' }),
  'warns of a script that the agent is told to run': at(rule.docs.bad, '«input(»', { severity: 'warning' }),
  'only notes a script for people': { ...skill({}, { 'scripts/a.py': '«input(»)\n' }), severity: 'info' },
  'only notes a question that a flag skips': {
    ...body('Run `scripts/a.py`.', { 'scripts/a.py': 'args.force or «input(»)\n' }),
    severity: 'info',
  },
  'accepts piped input': skill({}, { 'scripts/a.sh': 'ls | while read -r f; do echo "$f"; done\nread -r a < file\n' }),
  'accepts an optional mode': skill({}, { 'scripts/a.py': 'if "--interactive" in argv:\n    input()\n' }),
});
