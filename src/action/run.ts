import { UsageError } from '../base/errors.js';
import { sentences } from '../base/words.js';
import type { Project } from '../model/project.js';
import { formatMarkdown } from '../report/markdown.js';
import { runLint } from '../run/lint.js';
import { commitTree } from '../tree/commit.js';
import { post } from './api/post.js';
import { type Suggestion, suggestionOf } from './api/suggestion.js';
import { type Base, Checkout } from './checkout.js';
import { type GitHubEvent, readEvent } from './event.js';
import { HeadCommit } from './head-lines.js';
import { type Inputs, readInputs } from './inputs.js';
import { annotate, LONGEST_SUMMARY, logReport, writeOutputs, writeSarif, writeSummary } from './publish.js';

function refuseUnsafeTarget(
  { name, pullRequest }: GitHubEvent,
  checkout: Checkout | undefined,
  { lint }: Inputs,
): void {
  if (name !== 'pull_request_target') return;
  if (!pullRequest || !checkout || !(checkout.head === pullRequest.head || checkout.isMergeOf(pullRequest.head))) {
    throw new UsageError(
      "Under pull_request_target the checkout does not hold the pull request's files, so passing would mean nothing. Use the pull_request event.",
    );
  }
  if (lint.rules?.length) {
    throw new UsageError(
      "Under pull_request_target the rules input could run a stranger's code with a write token. Use the pull_request event.",
    );
  }
}

function headOf(
  { pullRequest }: GitHubEvent,
  checkout: Checkout | undefined,
  project: Project | undefined,
): HeadCommit | undefined {
  const isAvailable = pullRequest && checkout && project && checkout.obtain(pullRequest.head);
  return isAvailable ? new HeadCommit(commitTree(checkout.folder, pullRequest.head), project) : undefined;
}

/** Runs the Action, and returns its exit code. */
export async function runAction(): Promise<number> {
  const inputs = readInputs();
  const event = readEvent();
  const checkout = inputs.repository === undefined ? undefined : new Checkout(inputs.repository, inputs.token);
  refuseUnsafeTarget(event, checkout, inputs);
  const base: Base = checkout?.findBase(event) ?? { reason: 'the files are not in a git checkout' };
  const guard = event.pullRequest !== undefined || event.name === 'merge_group';
  const { report: linted, repositories } = await runLint({
    ...inputs.lint,
    findBase: (folder) =>
      folder === checkout?.folder && base.commit ? { commit: base.commit, onlyNew: inputs.onlyNew, guard } : undefined,
  });
  const withoutBase =
    base.reason && inputs.onlyNew ? `only-new has no base, because ${base.reason}. Everything was linted.` : undefined;
  if (withoutBase) linted.notes.push(withoutBase);
  if (base.reason && guard)
    linted.notes.push(`The config and baseline were not compared with the base's, because ${base.reason}.`);

  // Code scanning files the upload under the commit that was checked out, so its lines stay as they are.
  if (inputs.sarifFile) writeSarif(linted, inputs.workspace, inputs.sarifFile);
  const project = repositories.find(({ workspace }) => workspace.root.location === checkout?.folder)?.project;
  const head = linted.findings.length > 0 ? headOf(event, checkout, project) : undefined;
  const report = { ...linted, findings: linted.findings.map((finding) => head?.place(finding) ?? finding) };
  const suggestions = (): Suggestion[] =>
    report.findings.flatMap((finding) => {
      const isSame = finding.fix && project && head?.isIdentical(finding.pathInRepository);
      return (isSame && suggestionOf(finding, project.files.get(finding.pathInRepository))) || [];
    });

  logReport(report);
  writeOutputs(report);
  await writeSummary(formatMarkdown(report, LONGEST_SUMMARY));
  const { annotated, notice } = await post(inputs, event, report, suggestions);
  annotate(report, annotated, sentences(withoutBase, notice));
  return report.exitCode;
}
