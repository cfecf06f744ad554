import * as core from '@actions/core';
import { messageOf, UsageError } from '../base/errors.js';
import { Redactor } from '../parse/secrets/redact.js';
import { forMarkdown, forTerminal } from '../report/escape.js';
import { postFailure } from './api/post.js';
import { readEvent } from './event.js';
import { readTarget } from './inputs.js';
import { writeSummary } from './publish.js';
import { runAction } from './run.js';

const TITLE = 'skillgate could not lint';

async function main(): Promise<number> {
  try {
    return await runAction(readTarget(), readEvent());
  } catch (error) {
    const said = error instanceof UsageError ? error.message : `Internal error: ${messageOf(error)}`;
    const message = new Redactor().redact(said);
    const markdown = `## ${TITLE}\n\n${forMarkdown(message.slice(0, 4000))}\n`;
    core.error(forTerminal(message), { title: TITLE });
    await writeSummary(markdown);
    // Otherwise the comment of an earlier run would go on saying "passed".
    const notice = await postFailure(readTarget(), readEvent(), TITLE, markdown);
    if (notice) core.notice(forTerminal(notice), { title: 'skillgate' });
    return 2;
  }
}

// core.setFailed is not used, because its own error would take one of the ten annotations that GitHub shows.
process.exitCode = 2;
void main()
  .catch(() => 2)
  .then((code) => {
    process.exitCode = code;
  });
