import { UsageError } from '../base/errors.js';
import { joinSome, plural } from '../base/words.js';
import { formatDiff } from '../report/diff.js';
import { forTerminal } from '../report/escape.js';
import { formatGithub } from '../report/github.js';
import { formatGitlab } from '../report/gitlab.js';
import { formatJson } from '../report/json.js';
import { formatMarkdown } from '../report/markdown.js';
import type { Report } from '../report/report.js';
import { formatSarif } from '../report/sarif.js';
import { formatText } from '../report/text.js';
import { runLint } from '../run/lint.js';
import { parseChoice } from '../run/parse-options.js';
import { type Flags, type Invocation, runOptionsOf } from './arguments.js';
import { complain, emit, terminalFor } from './output.js';

const FORMATS = {
  text: (report: Report, flags: Flags) =>
    formatText(report, { ...terminalFor(flags), verbose: flags.verbose === true || flags.output !== undefined }),
  json: formatJson,
  sarif: formatSarif,
  github: formatGithub,
  markdown: (report: Report) => formatMarkdown(report),
  gitlab: formatGitlab,
} satisfies Record<string, (report: Report, flags: Flags) => string>;

/** A patch stays exact for `git apply`, unless a terminal or a CI runner is about to read it. */
function guardPatch(patch: string, { output }: Flags): string {
  const isWatched = output === undefined && (process.stdout.isTTY || process.env.GITHUB_ACTIONS !== undefined);
  return isWatched ? patch.split(/\r?\n/).map(forTerminal).join('\n') : patch;
}

export async function lintCommand({ flags, operands }: Invocation): Promise<number> {
  const format = parseChoice('--format', flags.format ?? 'text', Object.keys(FORMATS) as (keyof typeof FORMATS)[]);
  if (flags.diff && format !== 'text')
    throw new UsageError('--diff prints a patch, so it cannot be used with --format.');
  const { report, repositories, redactor } = await runLint(runOptionsOf(flags, operands));
  const fixed = repositories.flatMap(({ fixed: files, workspace }) =>
    files.map((each) => ({ ...each, file: workspace.display(each.path).file })),
  );
  if (flags.diff) {
    emit(flags, guardPatch(fixed.map((each) => formatDiff(each, redactor)).join(''), flags));
    complain(`${plural(fixed.length, 'file')} would change. Nothing was written.`);
  } else {
    if (fixed.length > 0)
      report.notes.push(`Fixed ${plural(fixed.length, 'file')}: ${joinSome(fixed.map(({ file }) => file))}.`);
    const findings = flags.quiet ? report.findings.filter(({ severity }) => severity === 'error') : report.findings;
    // Whatever fails the run is shown in full.
    const verbose = flags.verbose || (report.exitCode === 1 && report.summary.errors === 0);
    emit(flags, FORMATS[format]({ ...report, findings }, { ...flags, verbose }));
  }
  for (const crash of report.crashes) complain(crash);
  return report.exitCode;
}
