import rule from '../../../src/rules/security/bytecode.js';
import { cases, skill, whole } from '../../support/cases.js';

cases(rule, {
  'finds a module': { ...whole(rule.docs.bad, '.pyc'), message: 'collect.py' },
  'finds one in a cache': skill({}, { 'scripts/__pycache__/a.cpython-312.pyc': '«»a', 'scripts/b.py': '' }),
  'finds a class': skill({}, { 'scripts/A.class': '«»a' }),
  'accepts a cache with its source': skill(
    {},
    { 'scripts/__pycache__/a.cpython-312-pytest-8.1.pyc': 'a', 'scripts/a.py': '' },
  ),
  'accepts a class with its source': skill({}, { 'out/A$1.class': 'a', 'src/A.java': '' }),
});
