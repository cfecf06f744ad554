import { randomUUID } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse, relative, resolve } from 'node:path';
import * as core from '@actions/core';
import type { DetailedFinding } from '../engine/finding.js';
import { forTerminal } from '../report/escape.js';
import { annotationOf, ownFirst } from '../report/github.js';
import { formatJson } from '../report/json.js';
import type { Report } from '../report/report.js';
import { formatSarif } from '../report/sarif.js';
import { terminalOf } from '../report/terminal.js';
import { formatText } from '../report/text.js';
import { contains } from '../tree/root.js';
import { createFile } from '../tree/write.js';

// The runner drops a summary over 1 MiB whole.
export const LONGEST_SUMMARY = 1024 * 1024 - 1024;

const ANNOTATORS = { error: core.error, warning: core.warning, info: core.notice };

export function logReport(report: Report): void {
  // The runner obeys no command until it sees the token, so nothing quoted from a file can be one.
  const token = randomUUID();
  core.info(`::stop-commands::${token}\n${formatText(report, { ...terminalOf(false), verbose: true })}::${token}::`);
}

export function annotate(report: Report, alreadyShown: ReadonlySet<DetailedFinding>, notice: string | undefined): void {
  // GitHub shows ten of each level, so what concerns the run itself goes first.
  for (const crash of report.crashes) core.error(forTerminal(crash), { title: 'skillgate' });
  for (const note of report.notes) core.warning(forTerminal(note), { title: 'skillgate' });
  if (notice) core.notice(forTerminal(notice), { title: 'skillgate' });
  for (const finding of ownFirst(report).filter((each) => !alreadyShown.has(each))) {
    const { message, ...properties } = annotationOf(finding);
    ANNOTATORS[finding.severity](message, properties);
  }
}

export async function writeSummary(markdown: string): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  await core.summary
    .addRaw(markdown)
    .write()
    .catch(() => core.info('The job summary could not be written.'));
}

export function writeOutputs(report: Report): void {
  const file = join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'skillgate-')), 'report.json');
  writeFileSync(file, formatJson(report));
  const { errors, warnings, infos, skills } = report.summary;
  for (const [name, value] of Object.entries({ errors, warnings, infos, skills, 'report-file': file }))
    core.setOutput(name, value);
}

export function writeSarif(report: Report, workspace: string, path: string): void {
  const file = resolve(workspace, path);
  // A pull request may have put a link where the file is to go.
  const root = contains(workspace, file) ? workspace : parse(file).root;
  createFile(root, relative(root, file), formatSarif(report));
}
