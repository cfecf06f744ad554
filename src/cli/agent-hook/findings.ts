import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { unique } from '../../base/collections.js';
import { ancestorsOf } from '../../base/paths.js';
import type { DetailedFinding } from '../../engine/finding.js';
import { scopeOf } from '../../engine/scope.js';
import type { Reach } from '../../model/types.js';
import { byImportance } from '../../report/tally.js';
import { runLint } from '../../run/lint.js';
import type { RepositoryResult } from '../../run/lint-repository.js';
import type { RunOptions } from '../../run/options.js';
import { realPath } from '../../tree/real-path.js';
import { resolve } from '../../tree/resolve.js';
import { contains, findGitRoot, isInProject, toTreePath } from '../../tree/root.js';

/** These mostly say that a file is absent, unlisted or not yet executable, which the agent's next step may mend. */
const WAITS_FOR_STOP = new Set([
  'references.broken-link',
  'references.missing-path',
  'references.missing-script',
  'references.missing-skill',
  'references.catalog',
  'references.script-import',
  'references.instruction-import',
  'structure.scripts-runnable',
  'hooks.script',
  'mcp.command',
  'plugin.paths',
  'plugin.unlisted',
  'marketplace.source',
  'marketplace.unlisted',
]);

export const waitsForStop = ({ rule }: DetailedFinding): boolean => WAITS_FOR_STOP.has(rule);

/** A change to any other file, such as source code beside a plugin, says nothing about the plugin. */
const USED_BY_HOSTS: readonly Reach[] = ['runs', 'loaded', 'bundled'];

/** The changed files, and the files of their skills and plugins, as findings name them. */
function concernedFiles(result: RepositoryResult, changed: string[]): { own: string[]; related: string[] } {
  const { workspace, project, gate, problems } = result;
  const { location } = workspace.root;
  const paths = changed.filter((path) => contains(location, path)).map((path) => toTreePath(location, path));
  const folders = new Set(paths.filter((path) => resolve(project.tree, path).kind === 'folder'));
  const used = paths.filter((path) => !folders.has(path) && USED_BY_HOSTS.includes(project.files.get(path).reach));
  const scope = scopeOf(project, gate.config, used);
  const related = unique(problems.map(({ file }) => file.path)).filter(
    (path) => scope.has(path) || ancestorsOf(path).some((folder) => folders.has(folder)),
  );
  const shown = (list: string[]): string[] => list.map((path) => workspace.display(path).file);
  return { own: shown(paths), related: shown(related) };
}

/** What other files call it. */
const nameOfDeleted = (path: string): string => basename(basename(path) === 'SKILL.md' ? dirname(path) : path);

/** The errors and warnings that bear on files which were written or deleted, the most important first. */
export async function findingsFor(changed: string[], options: RunOptions): Promise<DetailedFinding[]> {
  const present = changed.filter(existsSync).map(realPath);
  const deleted = changed.filter((path) => !existsSync(path));
  const written = present.filter((path) => path === options.cwd || isInProject(path));
  // A deletion can break a reference anywhere.
  const paths = unique([...written, ...deleted.flatMap((path) => findGitRoot(path) ?? [])]);
  if (paths.length === 0) return [];
  const { report, repositories } = await runLint({ ...options, paths, allowEmpty: true, skipTestFolders: true });
  const concerned = repositories.map((result) => concernedFiles(result, written));
  const own = new Set(concerned.flatMap((each) => each.own));
  const related = new Set(concerned.flatMap((each) => each.related));
  const gone = unique(deleted.map(nameOfDeleted));
  const isConcerned = (finding: DetailedFinding): boolean =>
    own.has(finding.file) ||
    related.has(finding.file) ||
    (waitsForStop(finding) && gone.some((name) => finding.message.includes(name)));
  const findings = report.findings.filter((finding) => finding.severity !== 'info' && isConcerned(finding));
  const touched = new Set(findings.filter(({ file }) => own.has(file)).map(({ pathInRepository }) => pathInRepository));
  return byImportance({ findings, touched });
}
