import { diffArrays } from 'diff';
import { documentAt } from '../documents/read.js';
import type { DetailedFinding } from '../engine/finding.js';
import type { Project } from '../model/project.js';
import { isMissing } from '../tree/resolve.js';
import type { Tree } from '../tree/tree.js';

const MOST_EDITS = 5000;

/** For each line of the merged text, its number in the head. A line that only the base added gets the one above. */
function mapLines(merged: string, head: string): number[] | undefined {
  const changes = diffArrays(merged.split('\n'), head.split('\n'), { maxEditLength: MOST_EDITS });
  let line = 0;
  return changes?.flatMap(({ added, removed, value }) => {
    if (added) line += value.length;
    return added ? [] : value.map(() => (removed ? Math.max(1, line) : ++line));
  });
}

/** The pull request's own commit. The merge commit is linted, but GitHub places annotations on this one. */
export class HeadCommit {
  readonly #maps = new Map<string, number[] | undefined>();

  constructor(
    private readonly tree: Tree,
    private readonly linted: Project,
  ) {}

  #textAt(path: string): string | undefined {
    if (!this.linted.files.get(path).isText) return undefined;
    const { obstacle, source } = documentAt(this.tree, path);
    return obstacle ? undefined : source.text;
  }

  has(path: string): boolean {
    return !isMissing(this.tree, path);
  }

  isIdentical(path: string): boolean {
    return this.#textAt(path) === this.linted.files.get(path).text;
  }

  place(finding: DetailedFinding): DetailedFinding {
    const path = finding.pathInRepository;
    if (!this.#maps.has(path)) {
      const [head, { text }] = [this.#textAt(path), this.linted.files.get(path)];
      this.#maps.set(path, head === undefined || head === text ? undefined : mapLines(text, head));
    }
    const lines = this.#maps.get(path);
    return lines
      ? { ...finding, line: lines[finding.line - 1] ?? 1, endLine: lines[finding.endLine - 1] ?? 1 }
      : finding;
  }
}
