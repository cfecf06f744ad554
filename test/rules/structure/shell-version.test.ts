import rule from '../../../src/rules/structure/shell-version.js';
import { body, cases, hook, runs } from '../../support/cases.js';
import { faultyInlineHook, hookScripts, shellHook } from '../../support/scripts.js';

cases(rule, {
  'finds a builtin': shellHook('«readarray -t a < b»'),
  'finds an associative array': shellHook('f() { «local -rA a»; }'),
  'finds a change of case': { ...shellHook('echo "«${a,,}»"'), message: 'macOS' },
  'finds a negative index': shellHook('echo "«${a[-1]}»"'),
  'finds one in a command line': faultyInlineHook('make |& tee log'),
  'finds Bash under sh': {
    ...hook('Stop', runs('sh "${CLAUDE_PLUGIN_ROOT}/a.sh"'), { 'a.sh': '#!/bin/bash\n«[[ -f a ]]»\n' }),
    message: 'Debian',
  },
  'only notes what a skill says it needs': {
    ...body('Run `scripts/a.sh`. It needs Bash 4.', { 'scripts/a.sh': '«declare -A a»\n' }),
    severity: 'info',
  },
  'accepts a "#!/bin/sh" line when Bash is named': shellHook('#!/bin/sh\n[[ -f a ]]'),
  'accepts a version check': shellHook('((BASH_VERSINFO[0] >= 4)) || exit 0\ndeclare -A a'),
  'accepts a check in a sourced file': hookScripts({
    'a.sh': 'source "$(dirname "$0")/b.sh"\ndeclare -A a',
    'b.sh': '((BASH_VERSINFO[0] >= 4)) || exit',
  }),
  'accepts a failure that is allowed for': shellHook('shopt -s globstar 2>/dev/null || true'),
  'accepts the words in a comment or a message': shellHook(
    '# No mapfile here.\necho \'declare -A and ${a,,}\' "${a: -1}"\ndeclare -a b',
  ),
  'accepts a "#!/bin/sh" line in a file that Bash sources': hookScripts({
    'a.sh': 'source "$(dirname "$0")/b.sh"',
    'b.sh': '#!/bin/sh\n[[ -f a ]]',
  }),
});
