import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { discover } from '../../src/model/discover.js';
import { linksIn, pathsIn, possiblePathsIn } from '../../src/model/references/in-markdown.js';
import { importsIn } from '../../src/model/references/in-scripts.js';
import { originOf } from '../../src/model/references/origin.js';
import { resolveReference } from '../../src/model/references/resolve.js';
import { memoryTree } from '../../src/tree/memory.js';
import { body, SKILL_FOLDER, SKILL_PATH, skillText } from '../support/cases.js';

const SETTINGS = { seed: 7, numRuns: 200 };
const folder = fc.array(fc.constantFrom('a', 'b', 'é', 'x-1'), { maxLength: 3 }).map((names) => names.join('/'));

function destinationsIn(files, path, referencesIn) {
  const project = discover(memoryTree(files));
  const file = project.files.get(path);
  return referencesIn(file.document).map((reference) => resolveReference(project.files, reference, originOf(file)));
}

describe('the resolver', () => {
  it('follows a relative link or import to its file, and misses it once that is gone', () => {
    const forms = fc.constantFrom(
      { from: 'from.md', to: 'to.md', write: (path) => `[t](${path}#top)`, referencesIn: linksIn },
      { from: 'from.js', to: 'to.ts', write: (path) => `import './${path.slice(0, -3)}';`, referencesIn: importsIn },
    );
    fc.assert(
      fc.property(folder, folder, forms, (here, there, { from, to, write, referencesIn }) => {
        const [source, target] = [posix.join(SKILL_FOLDER, here, from), posix.join(SKILL_FOLDER, there, to)];
        const files = { [SKILL_PATH]: skillText(), [source]: write(posix.relative(posix.dirname(source), target)) };
        expect(destinationsIn({ ...files, [target]: '' }, source, referencesIn)).toMatchObject([
          { status: 'file', path: target },
        ]);
        expect(destinationsIn(files, source, referencesIn)).toMatchObject([{ status: 'missing' }]);
      }),
      SETTINGS,
    );
  });

  it('never gives a path beyond the repository, whatever is written', () => {
    const pieces = fc.constantFrom('../', './', 'out/', 'loop/', 'a.md', '${CLAUDE_SKILL_DIR}/', '$X/', '~/', '//');
    const others = { 'a.md': '', out: { symlink: '../../../..' }, loop: { symlink: 'loop' } };
    const statuses = new Set();
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 6 }), (parts) => {
        const written = `${parts.join('')}a.md`;
        const { files } = body(`[a](${written}) \`${written}\``, others);
        const all = (document) => [linksIn, pathsIn, possiblePathsIn].flatMap((read) => read(document));
        for (const { status, path } of destinationsIn(files, SKILL_PATH, all)) {
          statuses.add(status);
          const known = { file: Object.keys(files), folder: ['', 'skills', SKILL_FOLDER] };
          expect(known[status] ?? [undefined]).toContain(path);
        }
      }),
      SETTINGS,
    );
    expect([...statuses]).toEqual(expect.arrayContaining(['file', 'missing', 'outside', 'unknown']));
  });
});
