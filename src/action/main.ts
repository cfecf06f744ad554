import * as core from '@actions/core';
import { messageOf, UsageError } from '../base/errors.js';
import { forMarkdown, forTerminal } from '../report/escape.js';
import { writeSummary } from './publish.js';
import { runAction } from './run.js';

async function main(): Promise<number> {
  try {
    return await runAction();
  } catch (error) {
    const message = error instanceof UsageError ? error.message : `Internal error: ${messageOf(error)}`;
    core.error(forTerminal(message), { title: 'skillgate could not lint' });
    await writeSummary(`## skillgate could not lint\n\n${forMarkdown(message)}\n`);
    return 2;
  }
}

// core.setFailed is not used, because its own error would take one of the ten annotations that GitHub shows.
process.exitCode = 2;
void main().then((code) => {
  process.exitCode = code;
});
