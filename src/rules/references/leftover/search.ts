import { LIMITS } from '../../../base/limits.js';
import { nameOf, parentOf, stemOf } from '../../../base/paths.js';
import { type Span, spanOfMatch } from '../../../base/span.js';
import { escapeRegExp } from '../../../base/words.js';
import type { Removals } from '../../../model/removals.js';
import type { ProjectFile } from '../../../model/types.js';
import { isMissing } from '../../../tree/resolve.js';
import type { Tree } from '../../../tree/tree.js';

const ANY_WORD = /\w(?:[\w.-]{0,200}\w)?/g;
// Up to here, looking for the words themselves is quicker than looking up every word of a text.
const MOST_ALTERNATIVES = 200;
const MOST_PLACES_PER_FILE = 10_000;

/** Finds the places where any of some words stands. A name counts by its last word, so `a b.md` by `b.md`. */
export class WordSearch {
  readonly #words: Set<string>;
  readonly #pattern: RegExp;

  constructor(names: readonly string[]) {
    this.#words = new Set(names.flatMap((name) => name.match(ANY_WORD)?.at(-1) ?? []));
    const alternatives = [...this.#words].sort((left, right) => right.length - left.length).map(escapeRegExp);
    this.#pattern =
      this.#words.size > MOST_ALTERNATIVES ? ANY_WORD : new RegExp(`(?:${alternatives.join('|')})(?![\\w-])`, 'g');
  }

  *spansIn(text: string): Generator<Span> {
    if (this.#words.size === 0) return;
    let count = 0;
    for (const match of text.matchAll(this.#pattern)) {
      if (!this.#words.has(match[0]) || /[\w-]/.test(text.charAt(match.index - 1))) continue;
      if (++count > MOST_PLACES_PER_FILE) return;
      yield spanOfMatch(match);
    }
  }

  /** A file that nothing else reads is not kept in memory unless it holds a word. */
  finds(tree: Tree, file: ProjectFile): boolean {
    if (this.#words.size === 0 || tree.list(parentOf(file.path))?.get(nameOf(file.path)) !== 'file') return false;
    return !this.spansIn(file.wasRead ? file.text : rawText(tree, file.path)).next().done && file.isText;
  }
}

function rawText(tree: Tree, path: string): string {
  try {
    const bytes = tree.read(path, LIMITS.fileBytes + 1);
    return bytes.length > LIMITS.fileBytes || bytes.subarray(0, 1024).includes(0) ? '' : bytes.toString('latin1');
  } catch {
    return '';
  }
}

/** The names of a removed file and of the removed folders above it. */
function namesOnTheWayTo(tree: Tree, path: string): string[] {
  const names = [nameOf(path)];
  for (let folder = parentOf(path); isMissing(tree, folder); folder = parentOf(folder)) names.push(nameOf(folder));
  return names;
}

/**
 * What to look for. A file that only the project's own source used counts where hosts and front pages name it, so
 * that an ordinary change to that source does not make skillgate read the whole repository.
 */
export function searchesFor(removals: Removals): Record<'anywhere' | 'reached' | 'imports', WordSearch> {
  const { base, head, paths, names, components } = removals;
  const shipped = paths.filter((path) => base.files.get(path).reach !== 'outside');
  const called = [...names.keys(), ...components.flatMap(({ name, defaultName }) => [name, defaultName])];
  const wordsOf = (gone: readonly string[]): string[] => gone.flatMap((path) => namesOnTheWayTo(head.tree, path));
  return {
    anywhere: new WordSearch([...called, ...wordsOf(shipped)]),
    reached: new WordSearch([...called, ...wordsOf(paths)]),
    imports: new WordSearch(shipped.filter((path) => /\.(?:py|rb|[cm]?[jt]sx?)$/.test(path)).map(stemOf)),
  };
}
