import { nameOf, parentOf, relativePath, stemOf } from '../../base/paths.js';
import type { ProjectFile } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const GUIDE = { 'references/wording.md': '# Wording\n' };

// Comparing each file with each is quadratic, and a skill with this many has an index of its own.
const MOST_FILES = 300;

function mentions({ text }: ProjectFile, { path }: ProjectFile, folder: string): boolean {
  if (text.includes(nameOf(path)) || text.includes(`\`${stemOf(path)}\``)) return true;
  // Naming the folder, or a pattern in it, covers all of its files.
  const holder = `${relativePath(folder, parentOf(path))}/`;
  return ['`', '*', '<', '{', '[', ')', ' ', '\n'].some((next) => text.includes(holder + next));
}

export default defineRule({
  id: 'references.unused-file',
  severity: 'info',
  docs: {
    summary: 'Nothing leads to a file in `references/`, or only a chain of other files does.',
    why: 'An agent opens only what it is told about, and often stops at the first level.',
    source: SOURCES.spec,
    bad: body('List the changes.', GUIDE),
    good: body('Follow `references/wording.md`.', GUIDE),
  },
  skill({ file, bundled, folder }, { report }) {
    const isReference = ({ path }: ProjectFile): boolean =>
      relativePath(folder, path).startsWith('references/') && !nameOf(path).startsWith('.');
    if (bundled.length > MOST_FILES || bundled.filter(isReference).every((other) => mentions(file, other, folder)))
      return;
    const unreached = new Set(bundled);
    let level = [file];
    for (let depth = 1; level.length > 0; depth++) {
      const readers = level;
      level = [...unreached].filter((other) => readers.some((reader) => mentions(reader, other, folder)));
      for (const other of level) unreached.delete(other);
      const indirect = depth > 1 && readers.every(({ isMarkdown }) => isMarkdown) ? level.filter(isReference) : [];
      for (const { path } of indirect) {
        const name = relativePath(folder, path);
        report({
          identity: name,
          message: `${name} is reached only through another file.`,
          help: 'Mention it in SKILL.md.',
        });
      }
    }
    for (const { path } of [...unreached].filter(isReference)) {
      const name = relativePath(folder, path);
      report({
        identity: name,
        message: `Nothing mentions ${name}, so the agent never reads it.`,
        help: 'Say in SKILL.md when to read it, or remove it.',
      });
    }
  },
});
