import { hasStance } from '../../model/stance.js';
import { conflictsIn } from '../../parse/conflicts.js';
import { syntaxFaultIn } from '../../parse/shell/faults.js';
import { defineRule } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { shellCodeIn } from './shell-code.js';

const guard = (text: string): ReturnType<typeof hook> =>
  hook('Stop', runs('bash "${CLAUDE_PLUGIN_ROOT}/hooks/check.sh"'), { 'hooks/check.sh': text });

export default defineRule({
  id: 'structure.shell-syntax',
  severity: 'error',
  docs: {
    summary: 'A shell script or a command that a host runs has a syntax error.',
    why: 'The shell stops there with exit code 2, which from a hook blocks the action. It is a warning in a script that a skill tells the agent to run.',
    limits:
      'It reads Bash, and not zsh or PowerShell. It does not look into `eval`, `sh -c` or backticks, nor at scripts over 500 kB or those that SKILL.md does not name. For the quality of a script, use ShellCheck.',
    bad: guard('if [ -f NOTES.md ]; then\n  echo ready\n'),
    good: guard('if [ -f NOTES.md ]; then\n  echo ready\nfi\n'),
  },
  file(file, { report, project }) {
    const pieces = shellCodeIn(project, file);
    // structure.conflict-markers names the cause.
    if (pieces.length === 0 || conflictsIn(file.source).some(({ isWhole }) => isWhole)) return;
    for (const { code, root, isRunByHost } of pieces) {
      const fault = syntaxFaultIn(root);
      if (!fault) continue;
      if (!isRunByHost && hasStance(file, fault.offset, ['template'])) continue;
      // What is left open is noticed at the very end, past the last thing to point at.
      const start = Math.max(0, Math.min(fault.offset, code.text.trimEnd().length - 1));
      // The agent is to fill in a blank such as <org> first.
      const hasBlank = /\s<[a-z][\w-]{0,40}>/i.test(file.source.before(start) + file.source.after(start));
      report({
        span: code.spanOf({ start, end: start + 1 }),
        certainty: isRunByHost ? 'certain' : hasBlank ? 'possible' : 'likely',
        identity: code.inline?.text ?? '',
        message: `This ${code.inline ? 'command' : 'script'} has a syntax error, so the shell stops: ${fault.cause}.`,
        help: 'Correct it. "bash -n" checks a script without running it.',
      });
    }
  },
});
