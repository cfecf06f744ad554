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
  'only notes a question that is a fallback': {
    ...body('Run `scripts/a.py` and `scripts/b.py`.', {
      'scripts/a.py': 'user = given or «input(»)\n',
      'scripts/b.py': 'if found:\n    answer = «input(»)\n',
    }),
    severity: 'info',
  },
  'warns of a question in the main block': {
    ...body('Run `scripts/a.py`.', { 'scripts/a.py': 'if __name__ == "__main__":\n    «input(»)\n' }),
    severity: 'warning',
  },
});
