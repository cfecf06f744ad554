import { groupBy } from '../base/collections.js';
import { nameOf, parentOf } from '../base/paths.js';
import type { Project } from '../model/project.js';
import { contentAt, hasSameContent } from '../tree/compare.js';
import { hasPath, type Tree } from '../tree/tree.js';

export interface FileChanges {
  /** The linted files that are new or differ, by their path in the head. */
  touched: Set<string>;
  /** From the path in the base to the path in the head. */
  renamed: Map<string, string>;
}

// The same share that git uses.
const SIMILAR_ENOUGH = 0.5;
// A line that many files have says nothing of which became which.
const MOST_HOLDERS = 20;

interface Candidate {
  path: string;
  lines: Set<string>;
  size: number;
}

function candidateOf(tree: Tree, path: string): Candidate {
  const lines = new Set((contentAt(tree, path) ?? '').split('\n').filter((line) => line.length > 3));
  return { path, lines, size: [...lines].reduce((sum, line) => sum + line.length, 0) };
}

function pairsBySimilarity(removed: Candidate[], added: Candidate[]): [string, string][] {
  const holders = groupBy(
    removed.flatMap((candidate) => [...candidate.lines].map((line) => ({ line, candidate }))),
    ({ line }) => line,
  );
  const scored = added.flatMap((after) => {
    const shared = new Set(
      [...after.lines]
        .map((line) => holders.get(line) ?? [])
        .filter(({ length }) => length <= MOST_HOLDERS)
        .flat()
        .map(({ candidate }) => candidate),
    );
    return [...shared].slice(0, 200).map((before) => {
      const common = [...after.lines].reduce((sum, line) => sum + (before.lines.has(line) ? line.length : 0), 0);
      const sameFolderName = nameOf(parentOf(before.path)) === nameOf(parentOf(after.path));
      return { before, after, score: common / Math.max(before.size, after.size), sameFolderName };
    });
  });
  return scored
    .filter(({ score }) => score >= SIMILAR_ENOUGH)
    .sort((left, right) => right.score - left.score || Number(right.sameFolderName) - Number(left.sameFolderName))
    .map(({ before, after }) => [before.path, after.path]);
}

function findRenames(base: Tree, head: Tree, removed: string[], added: string[]): Map<string, string> {
  const renamed = new Map<string, string>();
  const free = new Set(added);
  const pair = (before: string, after: string | undefined): void => {
    if (after !== undefined && !renamed.has(before) && free.delete(after)) renamed.set(before, after);
  };
  const ending = (path: string): string => path.split('/').slice(-2).join('/');
  for (const keyOf of [(tree: Tree, path: string) => `${ending(path)}\n${contentAt(tree, path)}`, contentAt]) {
    const alike = groupBy(free, (path) => keyOf(head, path));
    for (const path of removed.filter((each) => !renamed.has(each))) pair(path, alike.get(keyOf(base, path))?.shift());
  }
  const left = removed.filter((path) => !renamed.has(path)).map((path) => candidateOf(base, path));
  const right = left.length > 0 ? [...free].map((path) => candidateOf(head, path)) : [];
  for (const [before, after] of pairsBySimilarity(left, right)) pair(before, after);
  return renamed;
}

/** Compares content, so that it also works for files that are not committed yet. */
export function compareFiles(base: Project, head: Project): FileChanges {
  const touched = new Set(
    head.shipped.map(({ path }) => path).filter((path) => !hasSameContent(base.tree, head.tree, path)),
  );
  const removed = base.shipped.map(({ path }) => path).filter((path) => !hasPath(head.tree.paths, path));
  const added = [...touched].filter((path) => !hasPath(base.tree.paths, path));
  return { touched, renamed: removed.length > 0 ? findRenames(base.tree, head.tree, removed, added) : new Map() };
}
