import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { BASELINE_NAME, formatBaseline, readBaseline } from '../changes/baseline.js';
import { toRecorded } from '../changes/recorded.js';
import { contains, toTreePath } from '../tree/root.js';
import { writeAtomically } from '../tree/write.js';
import { runLint } from './lint.js';
import type { LintOptions } from './options.js';

/** Records today's findings. Entries for files outside the named paths are kept. */
export async function writeBaseline(
  options: LintOptions,
  output: string | undefined,
): Promise<{ file: string; count: number }> {
  const { repositories, redactor, report } = await runLint({ ...options, baseline: false });
  const [only, other] = repositories;
  if (!only || other) throw new UsageError('A baseline covers one repository. Name paths in only one.');
  if (report.crashes[0]) throw new UsageError(`No baseline was written. ${report.crashes[0]}`);
  const { workspace, gate, scope, problems } = only;
  const { location } = workspace.root;
  const file =
    output === undefined ? join(location, gate.config.folder, BASELINE_NAME) : resolve(workspace.cwd, output);
  const earlier = existsSync(file) ? readBaseline(workspace.locate(file, workspace.tree)).entries : [];
  const current = problems.map((problem) => ({
    ...toRecorded(problem),
    message: redactor.redact(problem.message, problem.file.path),
  }));
  const entries = [...earlier.filter((entry) => !scope.isNamed(entry.file)), ...current];
  writeAtomically(file, formatBaseline(entries), { within: contains(location, file) ? location : undefined });
  return { file: toTreePath(workspace.cwd, file), count: entries.length };
}
