import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { joinPath } from '../base/paths.js';
import { BASELINE_NAME, readBaseline } from '../changes/baseline.js';
import type { Gate } from '../changes/loosened.js';
import { findConfig, type Located, loadConfig } from '../config/load.js';
import { loadCustomRules } from '../config/modules.js';
import type { DetailedFinding } from '../engine/finding.js';
import type { Rule } from '../rules/rule.js';
import { diskTree } from '../tree/disk.js';
import { isMissing } from '../tree/resolve.js';
import { contains, findRoots, type Root, toTreePath } from '../tree/root.js';
import type { Tree } from '../tree/tree.js';
import type { LintOptions } from './options.js';

/** One repository on the disk, with the user's options for it. */
export class Workspace {
  readonly isInGit: boolean;

  constructor(
    readonly root: Root,
    readonly tree: Tree,
    readonly cwd: string,
    private readonly options: LintOptions,
    private readonly customRules: Rule[],
  ) {
    this.isInGit = existsSync(join(root.location, '.git'));
  }

  /** The config and baseline in a tree. In the base of a change, files that the user named may not exist yet. */
  gateIn(tree: Tree, isBase = false): Gate {
    const { config: configFile, baseline: baselineFile, presets, hosts } = this.options;
    const present = (file: Located): Located | undefined =>
      isBase && isMissing(file.tree, file.path) ? undefined : file;
    const file = configFile === undefined ? findConfig(tree, this.root.named) : present(this.locate(configFile, tree));
    const config = loadConfig(tree, { file, presets, hosts, customRules: this.customRules });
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
    const absolute = resolve(this.cwd, file);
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
export async function openWorkspaces(options: LintOptions, walk = true): Promise<Workspace[]> {
  const cwd = realpathSync(options.cwd ?? '.');
  const customRules = await loadCustomRules(options.rules ?? [], cwd);
  const roots = findRoots(options.paths?.length ? options.paths : ['.'], cwd);
  return roots.map(
    (root) =>
      new Workspace(
        root,
        diskTree(root.location, walk ? root : { named: [], onlyNamed: true }),
        cwd,
        options,
        customRules,
      ),
  );
}
