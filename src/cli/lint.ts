import { UsageError } from '../base/errors.js';
import { formatConcise } from '../report/concise.js';
import { formatGithub } from '../report/github.js';
import { formatGitlab } from '../report/gitlab.js';
import { formatJson } from '../report/json.js';
import { formatMarkdown } from '../report/markdown.js';
import type { Report } from '../report/report.js';
import { formatSarif } from '../report/sarif.js';
import { formatText } from '../report/text.js';
import { type Outcome, runLint } from '../run/lint.js';
import type { RunOptions } from '../run/options.js';
import { parseChoice } from '../run/parse-options.js';
import { type Flags, type Invocation, runOptionsOf } from './arguments.js';
import { complain, emit, terminalFor } from './output.js';
import { printPatch } from './patch.js';
import { readStdin } from './stdin.js';

const FORMATS = {
  text: (report: Report, flags: Flags) =>
    formatText(report, { ...terminalFor(flags), verbose: flags.verbose === true || flags.output !== undefined }),
  concise: (report: Report, flags: Flags) => formatConcise(report, terminalFor(flags)),
  json: (report: Report) => formatJson(report),
  sarif: (report: Report) => formatSarif(report),
  github: (report: Report) => formatGithub(report),
  markdown: (report: Report) => formatMarkdown(report),
  gitlab: (report: Report) => formatGitlab(report),
} satisfies Record<string, (report: Report, flags: Flags) => string>;

type Format = keyof typeof FORMATS;

async function optionsOf({ flags, operands }: Invocation): Promise<RunOptions> {
  const name = flags['stdin-filename'];
  if (name === undefined) {
    if (operands.includes('-')) throw new UsageError('To lint standard input, name its file with --stdin-filename.');
    return runOptionsOf(flags, operands);
  }
  if (operands.some((operand) => operand !== '-'))
    throw new UsageError('--stdin-filename names the only file to lint, so it takes no other paths.');
  if (flags.since) throw new UsageError('--since does not apply to --stdin-filename.');
  const unsaved = await readStdin('--stdin-filename');
  // An editor sends every file that it opens, and most are no part of a skill.
  return { ...runOptionsOf(flags, [name]), unsaved, dryRun: true, allowEmpty: true };
}

/** What the run did to the files, and what it passed over. */
function notesOf({ repositories }: Outcome): string[] {
  return repositories.flatMap(({ fixed, workspace: { display, root } }) => [
    ...root.caches.map((path) => `Skipped ${display(path).file}, where the host keeps its copies of plugins.`),
    ...fixed.filter(({ failure }) => !failure).map(({ path }) => `Fixed ${display(path).file}.`),
  ]);
}

function printReport(outcome: Outcome, format: Format, flags: Flags): void {
  const { report } = outcome;
  const findings = flags.quiet ? report.findings.filter(({ severity }) => severity === 'error') : report.findings;
  const ownNotes = notesOf(outcome);
  const notes = [...report.notes, ...ownNotes];
  // These come first, so that the user learns what was changed even when the report cannot be written.
  const showsNotes = format === 'text' && flags.output === undefined;
  if (!showsNotes) for (const note of format === 'concise' ? notes : ownNotes) complain(note);
  emit(flags, FORMATS[format]({ ...report, findings, notes }, flags));
}

/** An editor replaces its buffer with this, so it is the whole text even when nothing was fixed. */
function printFixedInput({ repositories: [only] }: Outcome, unsaved: Buffer): void {
  const fixed = only?.fixed.find(({ path }) => only.workspace.root.named.includes(path));
  process.stdout.write(fixed?.bytes ?? unsaved);
}

export async function lintCommand(invocation: Invocation): Promise<number> {
  const { flags } = invocation;
  const format = parseChoice('--format', flags.format ?? 'text', Object.keys(FORMATS) as Format[]);
  if (flags.diff && format !== 'text')
    throw new UsageError('--diff prints a patch, so it cannot be used with --format.');
  const options = await optionsOf(invocation);
  const outcome = await runLint(options);
  const { crashes, exitCode } = outcome.report;
  const toFix = options.fix && !flags.diff ? options.unsaved : undefined;
  if (toFix) printFixedInput(outcome, toFix);
  else if (flags.diff) printPatch(outcome, flags);
  else printReport(outcome, format, flags);
  for (const crash of crashes) complain(crash);
  // An editor discards the output of a formatter that fails.
  return toFix && exitCode === 1 ? 0 : exitCode;
}
