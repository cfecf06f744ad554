import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../base/collections.js';
import { UsageError } from '../base/errors.js';
import { ancestorsOf } from '../base/paths.js';
import { plural } from '../base/words.js';
import { CONFIG_NAMES } from '../config/load.js';
import { MEASURED_HOSTS } from '../hosts/index.js';
import { forTerminal } from '../report/escape.js';
import { countsLine } from '../report/tally.js';
import { runLint } from '../run/lint.js';
import type { RepositoryResult } from '../run/lint-repository.js';
import { pathsUnder } from '../tree/resolve.js';
import { findGitRoot } from '../tree/root.js';
import { createFile } from '../tree/write.js';
import type { Invocation } from './arguments.js';
import { ACTION_PLACEHOLDER, configTemplate, workflowTemplate } from './init-templates.js';

const WORKFLOW = '.github/workflows/skillgate.yml';

export async function initCommand({ flags: { action = ACTION_PLACEHOLDER }, operands }: Invocation): Promise<number> {
  if (operands.length > 0) throw new UsageError('"init" takes no paths. Run it inside the repository.');
  if (!/^(?:[\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
    throw new UsageError('--action must look like OWNER/REPO@REF or ./path.');
  const root = findGitRoot(process.cwd()) ?? process.cwd();
  const { report, repositories } = await runLint({ paths: [root], allowEmpty: true });
  const { project } = repositories[0] as RepositoryResult;
  const { errors, files } = report.summary;
  const exists = (path: string): boolean => lstatSync(join(root, path), { throwIfNoEntry: false }) !== undefined;
  const hosts = unique(project.components.flatMap(({ targets }) => targets));
  const ownWorkflow = pathsUnder(project.tree, ancestorsOf(WORKFLOW)[0] ?? '').find((path) =>
    /uses: .{0,200}skillgate/.test(project.files.get(path).text),
  );
  const plan = [
    {
      path: '.skillgate.yml',
      existing: CONFIG_NAMES.find(exists),
      text: configTemplate(MEASURED_HOSTS.filter((id) => hosts.length === 0 || hosts.includes(id))),
    },
    { path: WORKFLOW, existing: exists(WORKFLOW) ? WORKFLOW : ownWorkflow, text: workflowTemplate(action, errors > 0) },
  ];
  for (const { path, existing, text } of plan) if (!existing) createFile(root, path, text);
  const steps = [
    !plan[1]?.existing &&
      action === ACTION_PLACEHOLDER &&
      `In ${WORKFLOW}, replace OWNER with the account that holds your copy of skillgate.`,
    files === 0 && 'Add a skill. Until there is one, the check fails, because it has nothing to lint.',
    errors > 0 &&
      `Run "skillgate --fix" and look at the ${plural(errors, 'error')}. Until then, only-new keeps them from blocking other work.`,
    'Commit both files, and make the "skillgate" job a required check.',
    'Put both under CODEOWNERS, so that a pull request cannot change its own gate unseen.',
  ].filter((step) => step !== false);
  const lines = [
    countsLine(report.summary),
    ...plan.map(({ path, existing }) =>
      existing ? `Kept ${forTerminal(existing)}, which already exists.` : `Wrote ${path}.`,
    ),
    '',
    'Next:',
    ...steps.map((step, index) => `  ${index + 1}. ${step}`),
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
  return 0;
}
