import rule from '../../../src/rules/substitution/load-time-command.js';
import { at, body, cases, skill } from '../../support/cases.js';

cases(rule, {
  'points at the rule that is too narrow': at(rule.docs.bad, '«Bash(gh pr list)»'),
  'finds one in an example': body('```markdown\nTests: «!`make test`»\n```'),
  'checks each part of a pipeline': skill({ fields: 'allowed-tools: Bash(gh *)', body: '«!`gh pr list | sed 1d`»' }),
  'accepts read-only commands and a lone "!"': body('Status: !`git status`. Excel shows `#REF!` here.'),
  'accepts read-only forms of git': body('Trees: !`git worktree list`\n\nAhead: !`git rev-list --count HEAD`'),
});
