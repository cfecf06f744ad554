import { ancestorsOf, nameOf, parentOf } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import { defineRule, type Problem } from '../rule.js';
import { plugin } from '../shared/examples.js';

const FORBIDDEN = /[<>:"|?*\\\0-\x1F]/;
const BAD_ENDING = /[. ](?=\/|$)/;
const DEVICE = /(?<=^|\/)(?:con|prn|aux|nul|com[1-9]|lpt[1-9]|conin\$|conout\$)(?= {0,9}(?:[./]|$))/i;

const FAULTS: [RegExp, (found: string) => string][] = [
  [FORBIDDEN, (found) => (found < ' ' ? 'holds a control character' : `holds the character ${found}`)],
  [BAD_ENDING, (found) => `ends in a ${found === '.' ? 'dot' : 'space'}`],
  [DEVICE, (found) => `is that of the device ${found.toUpperCase()}`],
];

/** `cause` is the file or folder to rename. */
type Fault = Pick<Problem, 'message' | 'help'> & { cause: string };

function windowsFault(path: string): Fault | undefined {
  for (const [pattern, describe] of FAULTS) {
    const match = pattern.exec(path);
    if (!match) continue;
    const end = path.indexOf('/', match.index);
    const cause = end < 0 ? path : path.slice(0, end);
    const message = `The name ${quote(nameOf(cause))} ${describe(match[0])}, so git cannot check the repository out on Windows, and the install fails there.`;
    return { cause, message, help: 'Rename it.' };
  }
  return undefined;
}

const fold = (path: string): string => (/[^\0-\x7F]/.test(path) ? path.normalize() : path).toLowerCase();

/** For each file that shares its place with another file or a folder, that other one. Two folders simply merge. */
function collisionsIn(paths: readonly string[]): Map<string, string> {
  const files = new Map<string, string>();
  const folders = new Set<string>();
  const collisions = new Map<string, string>();
  for (const path of paths) {
    const folded = fold(path);
    const other = files.get(folded);
    if (other === undefined) files.set(folded, path);
    else collisions.set(path, other).set(other, path);
    if (!folders.has(parentOf(path))) for (const folder of ancestorsOf(path)) folders.add(folder);
  }
  for (const folder of folders) {
    const file = files.get(fold(folder));
    if (file !== undefined) collisions.set(file, folder);
  }
  return collisions;
}

/** A marketplace or a plugin is installed by cloning its whole repository. A project's own source is its own affair. */
const isClonedWhole = ({ marketplaces, plugins, skills }: Project): boolean =>
  marketplaces.length > 0 || plugins.length > 0 || skills.some(({ projectFolder }) => projectFolder === undefined);

const COMMAND = '---\ndescription: Draft release notes\n---\n\nDraft the notes.\n';

export default defineRule({
  id: 'structure.portable-names',
  severity: 'warning',
  docs: {
    summary: 'A file has a name that Windows cannot check out, or one that differs from another only in letter case.',
    why: 'An install clones the whole repository, so one such name anywhere in it is enough. Windows forbids `< > : " | ? * \\`, a final dot or space, and device names such as `aux.md`.',
    limits:
      'It does not check the length of paths. On a disk that ignores letter case, only one of two colliding files is there to be seen.',
    bad: plugin({}, { 'commands/kit:draft.md': COMMAND }),
    good: plugin({}, { 'commands/kit/draft.md': COMMAND }),
  },
  project(project, { report }) {
    const { tree, files } = project;
    const collisions = collisionsIn(tree.paths);
    const isCloned = isClonedWhole(project);
    const reported = new Set<string>();
    for (const path of tree.paths) {
      const other = collisions.get(path);
      const fault =
        windowsFault(path) ??
        (other !== undefined && {
          cause: fold(path),
          message: `This name and ${quote(other)} are the same on Windows and macOS, so only one of them arrives there.`,
          help: 'Rename or remove one of them.',
        });
      if (!fault || reported.has(fault.cause)) continue;
      const file = files.get(path);
      if (file.reach === 'outside' && !isCloned) continue;
      reported.add(fault.cause);
      report({ file, message: fault.message, help: fault.help });
    }
  },
});
