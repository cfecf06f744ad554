import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { Redactor } from '../../parse/secrets/redact.js';
import type { RunOptions } from '../../run/options.js';
import { parseChoice } from '../../run/parse-options.js';
import { realPath } from '../../tree/real-path.js';
import { type Invocation, runOptionsOf } from '../arguments.js';
import { readStdin } from '../stdin.js';
import { changedPaths } from './changed.js';
import { parseEvent } from './event.js';
import { findingsFor, waitsForStop } from './findings.js';
import { type HookHost, REPLIES } from './hosts.js';
import { asData, formatFeedback } from './message.js';
import { readTranscript } from './transcript.js';

type HookOptions = RunOptions & { cwd: string; onlyErrors: boolean };

async function feedbackOnEdit(files: string[], options: HookOptions): Promise<string | undefined> {
  try {
    const findings = (await findingsFor(files.filter(existsSync), options)).filter(
      (finding) => !waitsForStop(finding) && (finding.severity === 'error' || !options.onlyErrors),
    );
    return findings.length > 0 ? formatFeedback(findings, 'edit') : undefined;
  } catch (error) {
    // With a broken config, silence would read as approval.
    const isOurs = files.some((file) => /^(?:SKILL\.md$|\.skillgate)/.test(basename(file)));
    if (error instanceof UsageError && isOurs)
      return `skillgate could not check this edit: ${asData(new Redactor().redact(error.message))}`;
    throw error;
  }
}

async function feedbackAtStop(transcript: string | undefined, options: HookOptions): Promise<string | undefined> {
  // The other warnings were passed on after the edit, and are no reason to hold the agent.
  const findings = (await findingsFor(changedPaths(options.cwd, readTranscript(transcript)), options)).filter(
    (finding) => finding.severity === 'error' || (waitsForStop(finding) && !options.onlyErrors),
  );
  return findings.length > 0 ? formatFeedback(findings, 'stop') : undefined;
}

export async function agentHookCommand({ flags, operands }: Invocation): Promise<number> {
  const host = parseChoice('--agent-hook', flags['agent-hook'] ?? '', Object.keys(REPLIES) as HookHost[]);
  if (operands.length > 0) throw new UsageError('--agent-hook takes no paths. The event names the files.');
  const event = parseEvent((await readStdin('--agent-hook')).toString());
  if (event.kind === 'other') return 0;
  const cwd = realPath(existsSync(event.cwd) ? event.cwd : process.cwd());
  const options = { ...runOptionsOf(flags, []), cwd, onlyErrors: flags.quiet === true };
  const [feedback, reply] =
    event.kind === 'edit'
      ? [await feedbackOnEdit(event.files, options), REPLIES[host].afterEdit]
      : [await feedbackAtStop(event.transcript, options), REPLIES[host].atStop];
  if (feedback) process.stdout.write(`${JSON.stringify(reply(feedback))}\n`);
  return 0;
}
