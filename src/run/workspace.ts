import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { joinPath } from '../base/paths.js';
import { BASELINE_NAME, readBaseline } from '../changes/baseline.js';
import type { Gate } from '../changes/loosened.js';
import { findConfig, type Located, loadConfig } from '../config/load.js';
import { loadCustomRules } from '../config/modules.js';
import type { DetailedFinding } from '../engine/finding.js';
import type { GradedProblem } from '../engine/problem.js';
import type { Rule } from '../rules/rule.js';
import { diskTree } from '../tree/disk.js';
import { realPath, respell } from '../tree/real-path.js';
import { isMissing } from '../tree/resolve.js';
import { contains, findRoots, type Root, rootsOf, toTreePath } from '../tree/root.js';
import type { Tree } from '../tree/tree.js';
import { withUnsaved } from '../tree/unsaved.js';
import type { RunOptions } from './options.js';
import { checkSelection, isSelected, withSelectedRules } from './selection.js';

/** One repository on the disk, with the user's options for it. */
export class Workspace {
  readonly isInGit: boolean;
  /** The named paths that are to be linted even in a test folder. */
  readonly insistedOn: readonly string[];

  constructor(
    readonly root: Root,
    readonly tree: Tree,
    readonly cwd: string,
    private readonly options: RunOptions,
    private readonly customRules: Rule[],
  ) {
    this.isInGit = existsSync(join(root.location, '.git'));
    this.insistedOn = options.skipTestFolders ? [] : root.named;
  }

  /** Whether the user asked to see a problem. One that is not shown is not fixed either. */
  readonly shows = ({ rule, file }: GradedProblem): boolean =>
    isSelected(rule.id, this.options) && (!this.options.unsaved || this.root.named.includes(file.path));

  /** The paths whose nearest config applies. */
  private get configuredPaths(): readonly string[] {
    const { location, named } = this.root;
    return this.options.useConfigOfCwd && contains(location, this.cwd) ? [toTreePath(location, this.cwd)] : named;
  }

  /** The config and baseline in a tree. In the base of a change, files that the user named may not exist yet. */
  gateIn(tree: Tree, isBase = false): Gate {
    const { config: configFile, baseline: baselineFile, presets, hosts } = this.options;
    const present = (file: Located): Located | undefined =>
      isBase && isMissing(file.tree, file.path) ? undefined : file;
    const file =
      configFile === undefined ? findConfig(tree, this.configuredPaths) : present(this.locate(configFile, tree));
    const loaded = loadConfig(tree, { file, presets, hosts, customRules: this.customRules });
    if (!isBase) checkSelection(loaded, this.options);
    const config = withSelectedRules(loaded, this.options);
    if (baselineFile === false) return { config };
    const standard = { tree, path: joinPath(config.folder, BASELINE_NAME) };
    const located =
      baselineFile === undefined
        ? isMissing(tree, standard.path)
          ? undefined
          : standard
        : present(this.locate(baselineFile, tree));
    return { config, baseline: located && readBaseline(located) };
  }

  /** A file that the user named, in the given tree if it is inside the repository. */
  locate(file: string, tree: Tree): Located {
    const absolute = respell(resolve(this.cwd, file));
    if (contains(this.root.location, absolute)) return { tree, path: toTreePath(this.root.location, absolute) };
    if (!existsSync(absolute)) throw new UsageError(`${file} is not a file that exists.`);
    const real = join(realpathSync(dirname(absolute)), basename(absolute));
    const { root } = parse(real);
    return { tree: diskTree(root, { named: [], onlyNamed: true }), path: toTreePath(root, real) };
  }

  readonly display = (path: string): Pick<DetailedFinding, 'file' | 'pathInRepository'> => {
    const file = this.cwd === this.root.location ? path : toTreePath(this.cwd, join(this.root.location, path));
    return { file, pathInRepository: this.isInGit ? path : file };
  };
}

/** Without `walk` no file is discovered, which is enough to read the config. */
export async function openWorkspaces(options: RunOptions, walk = true): Promise<Workspace[]> {
  const { unsaved } = options;
  const cwd = realPath(realpathSync(options.cwd ?? '.'));
  const customRules = await loadCustomRules(options.rules ?? [], cwd);
  const paths = options.paths?.length ? options.paths : ['.'];
  // A git ref, like a baseline, belongs to one repository.
  const followsLinks = !options.onlyNamedRoots && options.since === undefined;
  const roots = (unsaved ? rootsOf : findRoots)(paths, cwd).filter(({ isOnlyLinked }) => followsLinks || !isOnlyLinked);
  return roots.map((root) => {
    const onDisk = diskTree(root.location, walk ? root.walk : { named: [], onlyNamed: true });
    const tree = unsaved ? withUnsaved(onDisk, root.named[0] as string, unsaved) : onDisk;
    return new Workspace(root, tree, cwd, options, customRules);
  });
}
