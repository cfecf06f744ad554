import { once } from '../../base/lazy.js';
import { isWithin, nameOf, relativePath } from '../../base/paths.js';
import { pathsUnder, resolve } from '../../tree/resolve.js';
import { leftOutOf } from '../../tree/sparse.js';
import { hasPath } from '../../tree/tree.js';
import { hostCommandsOf } from '../commands.js';
import { isLoaded } from '../discovery/find-setup.js';
import { isTestCode } from '../discovery/fixtures.js';
import { findInstructions, mayBeInstructions } from '../instructions.js';
import type { Project } from '../project.js';
import { originOf } from '../references/origin.js';
import { resolveReference } from '../references/resolve.js';
import type { Plugin, ProjectFile, Reach } from '../types.js';
import { reachByPlace, reachOfSubmodule, unfetchedSubmodules } from './by-place.js';
import { isOnlyInstructions } from './instructions-role.js';
import { type Lead, leadsOfCommand, leadsOfFile, STOCK_FOLDER } from './leads.js';

const MOST_FIRST: readonly Reach[] = ['runs', 'loaded', 'bundled', 'front-page', 'shipped', 'outside'];

/** Gives each file its reach, starting from what hosts load and following references. */
class ReachFinder {
  readonly reached = new Set<ProjectFile>();

  constructor(private readonly project: Project) {}

  /** False when the file had that much reach already. */
  raise(file: ProjectFile, reach: Reach): boolean {
    if (MOST_FIRST.indexOf(reach) >= MOST_FIRST.indexOf(file.reach)) return false;
    file.reach = reach;
    this.reached.add(file);
    return true;
  }

  /** A link is checked as what it leads to, which an install brings along. */
  raiseThroughLinks(link: ProjectFile, reach: Reach): void {
    const { tree, files } = this.project;
    if (resolve(tree, link.path).path === link.path) {
      this.raise(link, reach);
      return;
    }
    const paths = new Set([link.path]);
    for (const written of paths) {
      const { kind, path = written } = resolve(tree, written);
      if (kind === 'folder') for (const inner of pathsUnder(tree, path)) paths.add(inner);
      else if (kind === 'file' || reach === 'bundled') this.raise(files.get(path), reach);
    }
  }

  placeFiles(isFixture: (path: string) => boolean): void {
    const { tree, files, components, manifests, marketplaces, readings } = this.project;
    for (const { file } of [...components, ...manifests, ...marketplaces, ...readings.filter(isLoaded)])
      this.raise(file, 'loaded');
    // A README alone is nothing to lint.
    if (this.reached.size === 0) return;
    for (const path of tree.paths) {
      const file = files.get(path);
      const reach = reachByPlace(file);
      if (reach === 'loaded' || reach === 'outside') continue;
      if (file.skill || !isFixture(path)) this.raiseThroughLinks(file, reach);
      else if (file.plugin) this.raiseThroughLinks(file, 'shipped');
    }
  }

  /** Raises what the leads point to, and gives the files that are new to their reach. */
  follow(from: ProjectFile, leads: Lead[], runs: boolean): ProjectFile[] {
    return leads.flatMap(({ file, isRun }) => {
      from.leadsTo.add(file);
      return this.raise(file, runs && isRun && !file.isLoaded ? 'runs' : 'bundled') ? file : [];
    });
  }

  followWhatRuns(): void {
    const { files } = this.project;
    const submodules = unfetchedSubmodules(this.project);
    for (const path of submodules) this.raise(files.get(path), reachOfSubmodule(this.project, path));
    const pending: ProjectFile[] = [];
    for (const command of hostCommandsOf(this.project)) {
      const { origin, span, references } = command;
      origin.file.runningSpans.push(
        span,
        ...references.filter(({ kind }) => kind === 'command').map((each) => each.span),
      );
      for (const file of this.follow(origin.file, leadsOfCommand(files, command), true)) pending.push(file);
      for (const reference of references.filter(({ kind }) => kind === 'command')) {
        const { status, expected = '' } = resolveReference(files, reference, origin);
        const isLinkOut = status === 'outside' && hasPath(files.tree.paths, expected);
        const unread =
          isLinkOut || hasPath(leftOutOf(files.tree), expected)
            ? expected
            : submodules.find((path) => isWithin(path, expected));
        if (unread !== undefined) this.follow(origin.file, [{ file: files.get(unread), isRun: true }], true);
      }
    }
    for (const from of pending) {
      if (from.reach === 'runs')
        for (const file of this.follow(from, leadsOfFile(files, from), true)) pending.push(file);
    }
  }

  /** Instruction files alone are nothing to lint, unless the user names one. */
  placeInstructions(isFixture: (path: string) => boolean, named: readonly string[]): void {
    const paths = (this.reached.size > 0 ? this.project.tree.paths : named).filter(
      (path) => mayBeInstructions(path) && !isFixture(path),
    );
    // What a skill bundles keeps the checks of a skill's file.
    for (const file of findInstructions(this.project, paths)) if (isOnlyInstructions(file)) this.raise(file, 'loaded');
  }

  followWhatIsRead(isWanted: (file: ProjectFile) => boolean): void {
    const all = [...this.reached];
    const withLooseFiles = new Set(all.filter(({ reach }) => reach === 'shipped').map(({ plugin }) => plugin));
    const looseNames = once(() => namesOfLooseFiles(this.project));
    const pending = all.filter((file) => (file.component || file.reach === 'bundled') && isWanted(file));
    for (const from of pending) {
      if (!mayLeadFurther(from, withLooseFiles)) continue;
      for (const file of this.follow(from, leadsOfFile(this.project.files, from, looseNames()), false))
        pending.push(file);
    }
  }
}

/** The name of each file that no host is known to reach yet, and of the folders above it. */
function namesOfLooseFiles({ tree, files }: Project): Set<string> {
  const loose = tree.paths.filter((path) => MOST_FIRST.indexOf(files.get(path).reach) > MOST_FIRST.indexOf('bundled'));
  return new Set(loose.flatMap((path) => path.split('/')));
}

/** Most skills can only lead to files that are bundled anyway, which spares looking up their references. */
function mayLeadFurther(file: ProjectFile, withLooseFiles: ReadonlySet<Plugin | undefined>): boolean {
  const { skill, plugin, project } = originOf(file);
  const inner = relativePath(skill || plugin || '', file.path);
  // The product's own manual and tests name everything in it, for people.
  const isManual =
    !skill && !file.component && file.isMarkdown && (STOCK_FOLDER.test(inner) || /^[A-Z_-]+\.md$/.test(nameOf(inner)));
  if (project === undefined && (isManual || (!file.component && isTestCode(inner)))) return false;
  // A project's own documents and source are where a skill's lead ends.
  if (project !== undefined) return skill !== undefined || /(?:^|\/)\.\w+\//.test(file.path);
  return skill === '' || (plugin !== undefined && withLooseFiles.has(file.plugin)) || file.text.includes('../');
}

/**
 * Sets the reach of every file, and gives those that are not outside. When only some skills are wanted, the others
 * are not read to learn where they lead.
 */
export function assignReach(project: Project, isFixture: (path: string) => boolean): ProjectFile[] {
  const { isWanted, named } = project;
  const finder = new ReachFinder(project);
  finder.placeFiles(isFixture);
  finder.followWhatRuns();
  finder.followWhatIsRead(isWanted ?? ((): boolean => true));
  if (!isWanted) finder.placeInstructions(isFixture, named);
  return [...finder.reached];
}
