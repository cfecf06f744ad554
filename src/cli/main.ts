import { VERSION } from '../base/about.js';
import { messageOf, UsageError } from '../base/errors.js';
import { Redactor } from '../parse/secrets/redact.js';
import { agentHookCommand } from './agent-hook/command.js';
import { type Invocation, parseArguments } from './arguments.js';
import { baselineCommand, explainCommand, listCommand, rulesCommand } from './commands.js';
import { helpFor } from './help.js';
import { initCommand } from './init.js';
import { lintCommand } from './lint.js';
import type { Command } from './options.js';
import { complain } from './output.js';

const COMMANDS: Record<Command, (invocation: Invocation) => Promise<number>> = {
  lint: (invocation) => (invocation.flags['agent-hook'] ? agentHookCommand : lintCommand)(invocation),
  list: listCommand,
  rules: rulesCommand,
  explain: explainCommand,
  init: initCommand,
  baseline: baselineCommand,
};

const args = process.argv.slice(2);

// A host takes exit code 2 from a hook as an order to block the agent.
const COULD_NOT_LINT = args.some((word) => /^--agent-hook(?:=|$)/.test(word)) ? 0 : 2;

async function main(): Promise<number> {
  try {
    const invocation = parseArguments(args);
    const { help, version } = invocation.flags;
    if (!help && !version) return await COMMANDS[invocation.command](invocation);
    process.stdout.write(help ? helpFor(invocation.command) : `${VERSION}\n`);
    return 0;
  } catch (error) {
    complain(
      new Redactor().redact(error instanceof UsageError ? error.message : `Internal error: ${messageOf(error)}`),
    );
    return COULD_NOT_LINT;
  }
}

// A reader such as "head" may close the pipe early. The verdict stands.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  complain(`Cannot write the report: ${error.code}.`);
  process.exit(COULD_NOT_LINT);
});

// Until there is a verdict the run has not passed, even if a rule module never finishes loading.
process.exitCode = COULD_NOT_LINT;
void main().then((code) => {
  process.exitCode = code;
});
