import { join } from 'node:path';
import { plural } from '../base/words.js';
import { formatDiff } from '../report/diff.js';
import { forTerminal } from '../report/escape.js';
import type { Outcome } from '../run/lint.js';
import type { Workspace } from '../run/workspace.js';
import { contains, findGitRoot, toTreePath } from '../tree/root.js';
import type { Flags } from './arguments.js';
import { complain, emit } from './output.js';

/** A patch stays exact for `git apply`, unless a terminal or a CI runner is about to read it. */
function guardPatch(patch: string, { output }: Flags): string {
  const isWatched = output === undefined && (process.stdout.isTTY || process.env.GITHUB_ACTIONS !== undefined);
  return isWatched ? patch.split(/\r?\n/).map(forTerminal).join('\n') : patch;
}

/** `git apply` counts paths from the top of the repository that it runs in, and refuses any that leads out. */
function baseOfPatch({ cwd, root }: Workspace): string {
  const top = findGitRoot(cwd) ?? cwd;
  return contains(top, root.location) ? top : root.location;
}

export function printPatch({ repositories, redactor }: Outcome, flags: Flags): void {
  const files = repositories.flatMap(({ fixed, workspace }) =>
    fixed.map((each) => {
      const [base, absolute] = [baseOfPatch(workspace), join(workspace.root.location, each.path)];
      // In a subfolder, git passes over the files outside it without a word.
      const appliesHere = contains(workspace.cwd, absolute) && (base === workspace.cwd || workspace.isInGit);
      const file = toTreePath(base, absolute);
      return { file, patch: formatDiff({ ...each, file }, redactor), applyIn: appliesHere ? undefined : base };
    }),
  );
  emit(flags, guardPatch(files.map(({ patch = '' }) => patch).join(''), flags));
  for (const { file } of files.filter(({ patch }) => patch === undefined))
    complain(`${file} is left out, because its patch would show a secret. --fix still repairs it.`);
  complain(`${plural(files.length, 'file')} would change. Nothing was written.`);
  for (const folder of new Set(files.flatMap(({ applyIn }) => applyIn ?? [])))
    complain(`Apply the patch in ${folder}.`);
}
