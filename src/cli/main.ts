import { VERSION } from '../base/about.js';
import { messageOf, UsageError } from '../base/errors.js';
import { type Command, type Invocation, parseArguments } from './arguments.js';
import { baselineCommand, explainCommand, listCommand, rulesCommand } from './commands.js';
import { HELP } from './help.js';
import { initCommand } from './init.js';
import { lintCommand } from './lint.js';
import { complain } from './output.js';

const COMMANDS: Record<Command, (invocation: Invocation) => Promise<number>> = {
  lint: lintCommand,
  list: listCommand,
  rules: rulesCommand,
  explain: explainCommand,
  init: initCommand,
  baseline: baselineCommand,
};

async function main(args: string[]): Promise<number> {
  try {
    const invocation = parseArguments(args);
    const { help, version } = invocation.flags;
    if (!help && !version) return await COMMANDS[invocation.command](invocation);
    process.stdout.write(help ? HELP : `${VERSION}\n`);
    return 0;
  } catch (error) {
    complain(error instanceof UsageError ? error.message : `Internal error: ${messageOf(error)}`);
    return 2;
  }
}

// A reader such as "head" may close the pipe early. The verdict stands.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  complain(`Cannot write the report: ${error.code}.`);
  process.exit(2);
});

// Until there is a verdict the run has not passed, even if a rule module never finishes loading.
process.exitCode = 2;
void main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
