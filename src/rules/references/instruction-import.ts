import { parentOf, relativePath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { MOST_HOPS } from '../../model/instructions.js';
import { namesOf } from '../../model/names.js';
import type { Project } from '../../model/project.js';
import { type Instructions, instructionsOf } from '../../model/reach/instructions-role.js';
import { isGenerated } from '../../model/references/generated.js';
import { type InstructionImport, instructionImportsIn } from '../../model/references/in-instructions.js';
import { inOtherCase, resolveReference } from '../../model/references/resolve.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';
import { defineRule, type Example, type Problem } from '../rule.js';
import { files, skillText } from '../shared/examples.js';
import { replacement } from '../shared/fields.js';
import { pointsElsewhere } from './audience.js';

// People and packages are written with "@" too.
const NAMES_A_FILE = /^\.\.?\/.*\w|[\w*]\.(?:mdx?|mdc|markdown|txt|rst|json|ya?ml|toml)$|\/.*\/.*\.[a-z]{1,4}$/i;
const PLACEHOLDER = /[${}<>[\]]|\.\.\.|(?:^|\/)(?:path\/to|node_modules)\/|\.local\.\w+$/;

type Fault = Omit<Problem, 'span'>;

/** In a sentence it may only point the agent there. */
const standsAlone = ({ source }: ProjectFile, { span }: InstructionImport): boolean =>
  /^\W*$/.test(source.before(span.start) + source.after(span.end));

function ignoredImport(
  project: Project,
  { isInBrackets, written }: InstructionImport,
  path: string,
): Fault | undefined {
  if (isInBrackets && !instructionsOf(project.files.get(path)))
    return {
      certainty: 'possible',
      message: `Claude Code takes no import directly after "(", so it does not load ${quote(written)}.`,
      help: 'Put a space or a word before the "@".',
    };
  return undefined;
}

function deadImport(project: Project, file: ProjectFile, reference: InstructionImport, expected: string): Fault {
  const { written, span } = reference;
  const fromElsewhere = resolveReference(project.files, { ...reference, kind: 'path', anchor: undefined }, { file });
  const certain = inOtherCase(project.files, expected) ?? fromElsewhere.path;
  const [namesake, ...others] = namesOf(project)
    .namesakesOf(expected)
    .filter((path) => path !== file.path);
  const meant = certain ?? (others.length === 0 ? namesake : undefined);
  const better = meant && relativePath(parentOf(file.path), meant).replaceAll(' ', '\\ ');
  const cause = fromElsewhere.path
    ? 'starts from the folder of this file, where it leads to nothing'
    : 'leads to nothing';
  // Tools merge a file such as .agents/AGENTS.md into the one at the root, where the path may be right.
  const isMerged = /(?:^|\/)\.(?!claude\/)[^/]+\/[^/]+$/.test(file.path);
  const found = fromElsewhere.path === undefined ? undefined : project.files.get(fromElsewhere.path);
  // A root guide may be loaded already, and source code in a sentence is for the agent to open when it needs to.
  const isPointer = found && (instructionsOf(found) || (!found.isMarkdown && !standsAlone(file, reference)));
  return {
    certainty: isPointer ? 'possible' : 'certain',
    message: `The import ${quote(`@${written}`)} ${cause}, so it is silently left out.`,
    help: better ? `Did you mean ${quote(`@${better}`)}?` : 'Add the file, or remove the import.',
    fix: better ? replacement(`Import ${better}`, span, better, certain !== undefined && !isMerged) : undefined,
  };
}

/** The import was meant to go on after a space. */
function cutAtSpace({ files: all }: Project, file: ProjectFile, reference: InstructionImport): Fault | undefined {
  const [rest] = /^(?: [\w-]{1,40}){1,4}\.\w{1,8}/.exec(file.source.after(reference.span.end)) ?? [];
  if (!rest || resolveReference(all, { ...reference, target: reference.target + rest }, { file }).status !== 'file')
    return undefined;
  const better = reference.written + rest.replaceAll(' ', '\\ ');
  const span = { start: reference.span.start, end: reference.span.end + rest.length };
  return {
    message: `An import ends at a space, so ${quote(reference.written + rest)} is silently left out.`,
    help: `Write ${quote(`@${better}`)}.`,
    fix: replacement('Escape the spaces', span, better, true),
  };
}

function faultOf(
  project: Project,
  file: ProjectFile,
  reference: InstructionImport,
  { importer, hops }: Instructions,
): Fault | undefined {
  const { written, target, span } = reference;
  if (PLACEHOLDER.test(written) || /^[/~]/.test(written)) return undefined;
  const { status, path = '', expected = '' } = resolveReference(project.files, reference, { file });
  if (status === 'file') {
    if (importer !== 'claude-code') return undefined;
    if (hops < MOST_HOPS || instructionsOf(project.files.get(path))) return ignoredImport(project, reference, path);
    const message = `Claude Code follows ${MOST_HOPS} imports in a row, so it never loads ${quote(written)}.`;
    return { message, help: 'Import it from a file nearer to CLAUDE.md.' };
  }
  const isGlob = target.includes('*') && NAMES_A_FILE.test(target);
  if (importer && (isGlob || (status === 'folder' && target.includes('/')))) {
    const message = `${quote(`@${written}`)} is ${isGlob ? 'a glob' : 'a folder'}, which imports nothing.`;
    return {
      certainty: standsAlone(file, reference) ? 'certain' : 'possible',
      message,
      help: 'Import each file on its own.',
    };
  }
  if (status !== 'missing' || isGenerated(project.files, expected)) return undefined;
  if (!NAMES_A_FILE.test(written)) return importer && cutAtSpace(project, file, reference);
  // Where no host follows it, the agent looks for the file wherever it makes sense.
  const asPath = { ...reference, kind: 'path', anchor: undefined } as const;
  if (!importer && resolveReference(project.files, asPath, { file }).path !== undefined) return undefined;
  return hasStance(file, span.start, ['example', 'condition'])
    ? undefined
    : deadImport(project, file, reference, expected);
}

const guides = (nested: string): Example =>
  files({
    '.claude/skills/release-notes/SKILL.md': skillText(),
    'CLAUDE.md': '@guides/index.md\n',
    'guides/index.md': `@${nested}\n`,
    'guides/testing.md': 'Run the tests before each commit.\n',
  });

export default defineRule({
  id: 'references.instruction-import',
  severity: 'warning',
  fixable: true,
  docs: {
    summary: 'An `@path` import in `CLAUDE.md`, `AGENTS.md`, `GEMINI.md` or a file that they import loads nothing.',
    why: 'The host says nothing, and the agent works without those instructions. An import starts from the folder of the file that holds it, and cannot be a folder or a glob.',
    limits: 'Imports from the home folder or from outside the repository are not checked.',
    source: 'https://code.claude.com/docs/en/memory',
    bad: guides('guides/testing.md'),
    good: guides('testing.md'),
  },
  document(file, { report, project }) {
    const instructions = instructionsOf(file);
    if (!instructions || pointsElsewhere(file)) return;
    for (const reference of instructionImportsIn(file.document)) {
      const fault = faultOf(project, file, reference, instructions);
      report(fault && { ...fault, span: reference.span });
    }
  },
});
