import { groupBy, lastIndexWhere } from '../base/collections.js';
import { applyEdits, type Edit } from '../base/span.js';
import { decode } from '../parse/encoding.js';
import { Source } from '../parse/source.js';
import type { Fix } from '../rules/rule.js';
import { overlayTree, type Replacement } from '../tree/memory.js';
import { resolve } from '../tree/resolve.js';
import type { Tree } from '../tree/tree.js';
import type { GradedProblem } from './problem.js';

// One fix can uncover the next, as a repaired fence uncovers the YAML inside it.
const MOST_ROUNDS = 10;

/** The edits of as many fixes as do not touch each other. The rest wait for the next round. */
function compatibleEdits(fixes: Fix[]): Edit[] {
  const chosen: Edit[] = [];
  for (const { edits = [] } of fixes) {
    const clashes = edits.some((edit) => chosen.some((other) => edit.start <= other.end && other.start <= edit.end));
    if (!clashes) chosen.push(...edits);
  }
  return chosen;
}

/** Edits count in text with LF and no mark. This applies them to the bytes as they are, and changes no other. */
function editBytes(bytes: Buffer, edits: Edit[]): Buffer {
  const { text, encoding } = decode(bytes);
  // Any other encoding could not be written back byte for byte.
  if (encoding.kind !== 'utf-8' && encoding.kind !== 'bom') return bytes;
  const { lineEnd } = new Source('', bytes);
  const pairs = [...text.matchAll(/\r\n/g)].map(({ index }, count) => index - count);
  const toRaw = (offset: number): number => offset + lastIndexWhere(pairs, (at) => at < offset) + 1;
  const raw = edits.map((edit) => {
    const span = { start: toRaw(edit.start), end: toRaw(edit.end) };
    const own = text.slice(span.start, span.end).match(/\r?\n/g) ?? [];
    return { ...span, text: edit.text.replace(/\n/g, () => own.shift() ?? lineEnd) };
  });
  return Buffer.from('\uFEFF'.repeat(encoding.kind === 'bom' ? encoding.count : 0) + applyEdits(text, raw));
}

function applyFixes(bytes: Buffer, fixes: Fix[]): Buffer {
  const has = (action: Fix['action']): boolean => fixes.some((fix) => fix.action === action);
  if (has('save-as-utf-8')) return Buffer.from(decode(bytes).text);
  if (has('use-lf')) return Buffer.from(bytes.toString('latin1').replace(/\r\n?/g, '\n'), 'latin1');
  return editBytes(bytes, compatibleEdits(fixes));
}

/** Fixes and lints again, in memory, until nothing changes. Returns the files that differ, by their real path. */
export function settleFixes(
  tree: Tree,
  findProblems: (tree: Tree) => GradedProblem[],
  unsafeToo: boolean,
): Map<string, Replacement> {
  const replaced = new Map<string, Replacement>();
  for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
    const current = overlayTree(tree, replaced);
    const fixes = findProblems(current).flatMap(({ fix, file }) =>
      fix && (fix.safe || unsafeToo) ? { ...fix, file: fix.file ?? file.path } : [],
    );
    changed = false;
    for (const [path, ofFile] of groupBy(fixes, ({ file }) => resolve(tree, file).path)) {
      if (path === undefined) continue;
      const before = replaced.get(path) ?? { bytes: tree.read(path), madeExecutable: false };
      const madeExecutable = before.madeExecutable || ofFile.some(({ action }) => action === 'make-executable');
      const bytes = applyFixes(before.bytes, ofFile);
      if (bytes.equals(before.bytes) && madeExecutable === before.madeExecutable) continue;
      replaced.set(path, { bytes, madeExecutable });
      changed = true;
    }
  }
  return replaced;
}
