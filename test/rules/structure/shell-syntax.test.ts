import rule from '../../../src/rules/structure/shell-syntax.js';
import { body, cases, fields, hook, runs } from '../../support/cases.js';
import { faultyInlineHook, frontmatterHook, hookScripts, shellHook } from '../../support/scripts.js';

cases(rule, {
  'fails a block that is left open': { ...shellHook('if true; then\n  echo «a»'), severity: 'error', message: "'fi'" },
  'finds an open quote': shellHook('echo «"»a\nexit 0'),
  'finds one in a substitution': shellHook('a=$(if b«)»'),
  'finds one in a command line': faultyInlineHook('if [ -f a ] then echo a; fi'),
  'finds one in frontmatter': fields(frontmatterHook('«echo a &&»')),
  'finds one in a script without an extension': hookScripts({ start: '«f»i' }),
  'warns of a script that the skill names': {
    ...body('Run `scripts/a.sh`.', { 'scripts/a.sh': '«d»one\n' }),
    severity: 'warning',
  },
  'accepts what follows the last command': shellHook('tail -n +3 "$0"\nexit 0\n) data ('),
  'accepts zsh': hook('Stop', runs('zsh "${CLAUDE_PLUGIN_ROOT}/a.sh"'), { 'a.sh': 'for a (b c) echo $a\n' }),
  'accepts PowerShell': hook('Stop', runs('if ($a) { echo a }', { shell: 'powershell' })),
  'accepts a template': body('Copy `assets/a.sh`.', { 'assets/a.sh': 'deploy <name>\n' }),
  'accepts a script for another shell': hook('Stop', runs('"${CLAUDE_PLUGIN_ROOT}/a.sh"'), {
    'a.sh': '#!/usr/bin/env fish\nif true\nend\n',
  }),
});
