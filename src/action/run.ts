import { unique } from '../base/collections.js';
import { UsageError } from '../base/errors.js';
import { sentences } from '../base/words.js';
import { type DetailedFinding, toFindings } from '../engine/finding.js';
import { formatMarkdown } from '../report/markdown.js';
import { type Outcome, runLint } from '../run/lint.js';
import { post } from './api/post.js';
import type { Base } from './checkout.js';
import type { GitHubEvent } from './event.js';
import { findCheckout } from './find-checkout.js';
import { readInputs, type Target } from './inputs.js';
import { Placement } from './placement.js';
import { annotate, LONGEST_SUMMARY, logReport, writeOutputs, writeSarif, writeSummary } from './publish.js';

/** Code scanning closes every alert that an upload lacks, so it also gets what only-new leaves out. */
function withOldFindings({ repositories, redactor }: Outcome): DetailedFinding[] {
  return repositories.flatMap(({ problems, old, workspace }) =>
    toFindings(unique([...problems, ...old]), redactor, workspace.display),
  );
}

function withoutBase(reason: string, { guard, onlyNew }: { guard: boolean; onlyNew: boolean }): string[] {
  if (!guard && !onlyNew) return [];
  return [
    sentences(
      `This change was not compared with its base, because ${reason}.`,
      onlyNew && 'Old findings are reported too, despite only-new.',
      guard && 'Check by hand that it does not loosen the config or the baseline.',
    ),
  ];
}

/** Runs the Action, and returns its exit code. */
export async function runAction(target: Target, event: GitHubEvent): Promise<number> {
  const { checkout, obstacle } = findCheckout(target, event);
  const { lint, onlyNew, sarifFile } = readInputs(target, checkout?.folder);
  if (event.name === 'pull_request_target' && lint.rules?.length) {
    throw new UsageError(
      "Under pull_request_target the rules input could run a stranger's code with a write token. Use the pull_request event.",
    );
  }
  const base: Base = checkout && !obstacle ? checkout.findBase(event) : { reason: obstacle ?? '' };
  const use = { onlyNew, guard: event.pullRequest !== undefined || event.name === 'merge_group' };
  const outcome = await runLint(lint, (folder) =>
    folder === checkout?.folder && base.commit ? { ...use, git: checkout.store(), commit: base.commit } : undefined,
  );
  const notes = [...(base.reason ? withoutBase(base.reason, use) : []), ...outcome.report.notes];

  const project = outcome.repositories.find(({ workspace }) => workspace.root.location === checkout?.folder)?.project;
  const placement = new Placement(target.workspace, event, checkout && project && { checkout, project });
  // Code scanning files the upload under the commit that was checked out, so its lines stay as they are.
  if (sarifFile) {
    const findings = withOldFindings(outcome).map(placement.inRepository);
    writeSarif({ ...outcome.report, findings }, target.workspace, sarifFile);
  }
  const report = placement.onHead({ ...outcome.report, notes });
  const linkTo = obstacle && checkout ? undefined : placement.linkTo;

  logReport(report);
  writeOutputs(report);
  await writeSummary(formatMarkdown(report, { mostBytes: LONGEST_SUMMARY, linkTo }));
  const suggestions = (): ReturnType<Placement['suggestionsFor']> => placement.suggestionsFor(report.findings);
  const { annotated, notice } = await post(target, event, { report, linkTo, suggestions });
  annotate(report, annotated, notice);
  return report.exitCode;
}
