import rule from '../../../src/rules/references/machine-path.js';
import { at, body, cases, plugin } from '../../support/cases.js';

cases(rule, {
  'finds a home folder': at(rule.docs.bad, '«/Users/buildbox7»'),
  'finds backslashes': body('Run `«scripts\\a.py»`.', { 'scripts/a.py': '' }),
  'finds an assumed location': plugin({}, body('Run `«.claude/skills/release-notes/a.py»`.').files),
  'accepts sample output': body('```\nError: git failed in /Users/buildbox7/app\n```'),
  'accepts stand-ins': body('/home/user/a /Users/yourname/b /home/runner/work'),
  'accepts stock names': body('Shorten `/Users/john.doe/a`, `/home/jsmith/a` and `/home/work/a`.'),
  "leaves a .claude folder inside another program's": plugin(
    {},
    { 'commands/go.md': 'Read `~/.kit/plugin/.claude/guides/go.md`.', 'guides/go.md': '' },
  ),
});
