import rule from '../../../src/rules/structure/scripts-no-interactive.js';
import { cases, skill } from '../../support/cases.js';

cases(rule, {
  'finds input()': skill({}, { 'scripts/a.py': '# input() is bad\nname = «input(»"?")\n' }),
  'finds a prompting read': skill({}, { 'scripts/a.sh': '«read» -p "Sure? " answer\n' }),
  'accepts piped input': skill({}, { 'scripts/a.sh': 'ls | while read -r f; do echo "$f"; done\nread -r a < file\n' }),
  'accepts an optional mode': skill({}, { 'scripts/a.py': 'if "--interactive" in argv:\n    input()\n' }),
});
