import { isWithin, nameOf, parentOf } from '../../base/paths.js';
import { languageOf } from '../../parse/code.js';
import { pathsUnder } from '../../tree/resolve.js';
import { type HostCommand, shellCommand } from '../commands.js';
import { isTestCode } from '../discovery/fixtures.js';
import type { Files } from '../file.js';
import { linksIn, pathsIn, possiblePathsIn } from '../references/in-markdown.js';
import { importsIn, possiblePathsInScript } from '../references/in-scripts.js';
import { installedFolderOf, type Origin, originOf } from '../references/origin.js';
import type { Reference } from '../references/reference.js';
import { resolveReference } from '../references/resolve.js';
import type { ProjectFile } from '../types.js';
import { isFrontPage } from './by-place.js';

/** A file that another one leads to. */
export interface Lead {
  file: ProjectFile;
  /** It is started or imported, so it runs when the file that names it does. */
  isRun: boolean;
}

const MOST_NESTED_TASKS = 4;
// Every project has these, so a plain mention means the user's own.
const STOCK_NAME = /^(?:readme|changelog|contributing|claude|agents|gemini|todos?|package(?:-lock)?|tsconfig)\.\w+$/i;
export const STOCK_FOLDER = /^(?:src|lib|apps?|packages|doc\w*|\.\w+)(?:\/|$)/;
// A message tells a person to run it. None of these words is a command.
const ADVISES_IT = /["'`](?:.*[a-z,.] )?(?:re-?run|see|try|use|using) (?:\$\{?\w+\}?\/?|\$)?$/i;
const STARTS_IT = /(?:\b(?:(?:ba|z)?sh|python3?|node|ruby|tsx|bun|run|source) (?:-\S+ )*|^\s*(?:\$ )?)`?"?$/i;

const isExplicit = ({ kind, anchor }: Reference): boolean =>
  kind === 'link' || anchor === 'plugin' || anchor === 'skill';

const isScript = (file: ProjectFile): boolean => languageOf(file.source) !== undefined;

/** The files in a folder that a reference names. A folder that holds the reference itself is only a place to start from. */
function filesInFolder(files: Files, folder: string, { file, skill, plugin }: Origin): ProjectFile[] {
  if (folder === skill || folder === plugin || isWithin(folder, file.path)) return [];
  return pathsUnder(files.tree, folder)
    .filter((path) => !isTestCode(path.slice(folder.length + 1)) && !path.includes('node_modules/', folder.length))
    .flatMap((path) => files.find(path) ?? [])
    .filter((found) => !isFrontPage(found));
}

export function leadsOfCommand(files: Files, { origin, references }: HostCommand, depth = 0): Lead[] {
  return references.flatMap((reference): Lead | Lead[] => {
    const { kind, anchor, fragment: task, span } = reference;
    const { status, path, base } = resolveReference(files, reference, origin);
    if (path === undefined) return [];
    const isOwn = anchor === 'plugin' || anchor === 'skill' || kind !== 'path';
    if (status === 'folder')
      return isOwn
        ? filesInFolder(files, path, origin).map((file) => ({ file, isRun: kind !== 'path' && isScript(file) }))
        : [];
    const file = files.get(path);
    if (task !== undefined) {
      const text = depth < MOST_NESTED_TASKS && file.data?.text('scripts', task);
      // Without a folder of its own, a plugin's command runs a script of the user's project.
      if (!text || (!anchor && origin.project === undefined)) return [];
      return leadsOfCommand(files, shellCommand({ ...origin, file, project: parentOf(path) }, text, span), depth + 1);
    }
    const isRun = kind !== 'path' || (base !== 'root' && isScript(file));
    return isRun || anchor ? { file, isRun } : [];
  });
}

function leadsOfScript(files: Files, origin: Origin): Lead[] {
  const { document } = origin.file;
  return [...importsIn(document), ...possiblePathsInScript(document)].flatMap((reference): Lead | Lead[] => {
    const { status, path, base } = resolveReference(files, reference, origin);
    if (path === undefined) return [];
    if (status === 'folder') {
      // Scripts mostly name the folders that they work on. Only one beside the script may hold more of its code.
      const mayHoldCode = (base === 'own' && !reference.target.includes('..')) || path.includes('node_modules/');
      return mayHoldCode ? filesInFolder(files, path, origin).map((file) => ({ file, isRun: false })) : [];
    }
    const file = files.get(path);
    if (reference.kind === 'import') return { file, isRun: true };
    if (origin.file.reach !== 'runs' && isTestCode(path)) return [];
    const isOwn = base === 'own' || (origin.project === undefined && origin.file.reach === 'runs');
    const isAdvice = ADVISES_IT.test(origin.file.source.before(reference.span.start));
    return isScript(file) || (isOwn && !STOCK_NAME.test(nameOf(path)))
      ? { file, isRun: isScript(file) && !isAdvice }
      : [];
  });
}

/** Whether the text means the file that was found here, rather than one of that name in the project that it works on. */
function isMeant({ file, project }: Origin, reference: Reference, found: ProjectFile): boolean {
  const { target, span } = reference;
  if (!isExplicit(reference) && (STOCK_NAME.test(target) || isFrontPage(found) || isTestCode(target))) return false;
  if (project === undefined || /(?:^|\/)\.\w+\//.test(found.path)) return true;
  // A project's skill names that project's source as its subject. It bundles only what it has the agent follow or run.
  return found.isMarkdown || (STARTS_IT.test(file.source.before(span.start, 60)) && isScript(found));
}

function leadsOfDocument(files: Files, origin: Origin, names?: ReadonlySet<string>): Lead[] {
  const { document } = origin.file;
  return [...linksIn(document), ...pathsIn(document), ...possiblePathsIn(document)]
    .filter(({ target }) => names?.has(nameOf(target.replace(/\/$/, ''))) ?? true)
    .flatMap((reference): Lead | Lead[] => {
      const { status, path, base } = resolveReference(files, reference, origin);
      if (path === undefined || base === 'root') return [];
      if (status === 'file')
        return isMeant(origin, reference, files.get(path)) ? { file: files.get(path), isRun: false } : [];
      const installed = installedFolderOf(origin.file);
      const isShownAsCode = reference.kind === 'link' && !origin.file.markdown.isRendered(reference.span.start);
      const mayBeUsers =
        (isShownAsCode || !isExplicit(reference)) && (STOCK_FOLDER.test(reference.target) || isTestCode(`${path}/`));
      if (installed === undefined || !isWithin(installed, path) || mayBeUsers) return [];
      return filesInFolder(files, path, origin).map((file) => ({ file, isRun: false }));
    });
}

/** With `names`, a document's references are looked up only when they end in one of those. */
export function leadsOfFile(files: Files, file: ProjectFile, names?: ReadonlySet<string>): Lead[] {
  if (file.isMarkdown && file.reach !== 'runs') return leadsOfDocument(files, originOf(file), names);
  return file.reach === 'runs' || isScript(file) ? leadsOfScript(files, originOf(file)) : [];
}
