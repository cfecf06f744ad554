import { groupBy, unique } from '../../../base/collections.js';
import type { Span } from '../../../base/span.js';
import { joinSome, quote, sentences } from '../../../base/words.js';
import { wordsIn } from '../../../model/references/in-text.js';
import { Removals } from '../../../model/removals.js';
import { hasStance } from '../../../model/stance.js';
import type { ProjectFile } from '../../../model/types.js';
import { defineRule, type Example, type Problem } from '../../rule.js';
import { skill } from '../../shared/examples.js';
import type { Mention } from './mention.js';
import { installMentions, nameMention } from './names.js';
import { earlierPaths, importMentions, pathMention } from './paths.js';
import { searchesFor, type WordSearch } from './search.js';

/** One old name in one file. The engine takes out the places that another rule reports. */
export interface LeftoverProblem extends Problem {
  places: Span[];
  /** The problem for some of the places. */
  only(places: readonly Span[]): Problem;
}

const FORMS: Mention['form'][] = ['exact', 'clear', 'loose'];

/** Of mentions that overlap, the longest stays. */
function withoutOverlaps(mentions: Mention[]): Mention[] {
  let end = 0;
  return mentions
    .sort((left, right) => left.span.start - right.span.start || right.span.end - left.span.end)
    .filter(({ span }) => {
      if (span.start < end) return false;
      end = span.end;
      return true;
    });
}

function mentionsIn(removals: Removals, file: ProjectFile, search: WordSearch): Mention[] {
  const inWords = [...search.spansIn(file.text)].flatMap(
    (word) => nameMention(removals, file, word) ?? pathMention(removals, file, word) ?? [],
  );
  return [...installMentions(removals, file), ...inWords];
}

/** Text of the past means the old name, and an example may stand for any. */
function asMeant(file: ProjectFile, mention: Mention): Mention | [] {
  const { span, form } = mention;
  if (hasStance(file, span.start, ['record', 'past'])) return [];
  const isSample =
    form !== 'exact' && !file.source.slice(span).includes('/') && hasStance(file, span.start, ['output', 'example']);
  return isSample ? { ...mention, form: 'loose' } : mention;
}

function explain(removals: Removals, file: ProjectFile, mentions: Mention[]): Problem {
  const [first] = mentions.toSorted((left, right) => FORMS.indexOf(left.form) - FORMS.indexOf(right.form));
  const { removal, span, form, replacement } = first as Mention;
  const { kind, from, to, isName, path } = removal;
  const lineOf = (each: Span): number => file.source.lineAt(each.start);
  const otherLines = unique(mentions.map((each) => lineOf(each.span))).filter((line) => line !== lineOf(span));
  const thing = `the ${kind.replace('-', ' ')} ${quote(from)}`;
  const fate = to === undefined ? `removes ${thing}` : `${isName ? 'renames' : 'moves'} ${thing} to ${quote(to)}`;
  const written = file.source.slice(span);
  const edits = mentions.flatMap((each) => (each.replacement ? { ...each.span, text: each.replacement } : []));
  const isSure = removals.isPlainMove(path) && !mentions.some(({ isGuess }) => isGuess);
  const isExact = mentions.every((each) => each.form === 'exact');
  return {
    file,
    span,
    identity: from,
    mentions: mentions.length,
    certainty: form === 'loose' ? 'possible' : isExact ? 'certain' : 'likely',
    message: sentences(
      `This change ${fate}, but ${written === from ? 'this file still names it' : `${quote(written)} still refers to it`}.`,
      otherLines.length > 0 && `See also line${otherLines.length > 1 ? 's' : ''} ${joinSome(otherLines.map(String))}.`,
    ),
    help: replacement ? `Write ${quote(replacement)}.` : 'Remove the mention, or point it to what takes its place.',
    fix: to && edits.length > 0 ? { title: `Refer to ${to}`, safe: isSure, edits } : undefined,
  };
}

/** Prose that the change itself writes is likely to tell of the change. `earlier` is the file's path in the base. */
function lowerWhatIsNew({ base }: Removals, file: ProjectFile, earlier: string, mentions: Mention[]): Mention[] {
  const before = mentions[0] && base.files.find(earlier);
  if (before?.document === file.document) return mentions;
  const words = before ? wordsIn(before.document) : new Set<string>();
  const isOld = (span: Span): boolean =>
    (file.source.slice(span).match(/\w(?:[\w.-]*\w)?/g) ?? []).every((word) => words.has(word));
  // A host acts on a new component's text, whatever its author had in mind.
  const isProse = ({ form, span }: Mention): boolean =>
    file.isMarkdown ? form === 'clear' && (!!before || !file.isLoaded) : hasStance(file, span.start, ['comment']);
  return mentions.map((each) => (isProse(each) && !isOld(each.span) ? { ...each, form: 'loose' } : each));
}

function problemsIn(removals: Removals, file: ProjectFile, earlier: string, found: Mention[]): LeftoverProblem[] {
  const meant = lowerWhatIsNew(removals, file, earlier, withoutOverlaps(found)).flatMap((mention) =>
    asMeant(file, mention),
  );
  return [...groupBy(meant, ({ removal }) => removal.from).values()].map((mentions) => ({
    ...explain(removals, file, mentions),
    places: mentions.map(({ span }) => span),
    only(places: readonly Span[]): Problem {
      const kept = new Set(places);
      return explain(
        removals,
        file,
        mentions.filter(({ span }) => kept.has(span)),
      );
    },
  }));
}

const guide = (name: string): Example['files'] => ({ 'docs/releasing.md': `Start with the \`${name}\` skill.\n` });

const renamed = (mention: string): Example => ({
  base: { ...skill({ name: 'draft-notes' }).files, ...guide('draft-notes') },
  files: { ...skill().files, ...guide(mention) },
});

export default defineRule({
  id: 'references.leftover',
  severity: 'warning',
  fixable: true,
  docs: {
    summary: 'A file still mentions a skill, agent, command, plugin or file that the change removed or renamed.',
    why: 'It runs on a pull request or with `--since`, and searches every text file of the repository. A name that is only set in bold or backticks, and a bare file name, are infos.',
    limits:
      'It leaves out changelogs, plans, dated files, tests, and text that tells of the change. In code it finds only paths, imports and install commands. A removed file that is no part of a skill or plugin is looked for only in skills, plugins, instruction files and their READMEs.',
    bad: renamed('draft-notes'),
    good: renamed('release-notes'),
  },
  project(project, { report, base, renamed: moves = new Map(), isIgnored }) {
    const removals = base && new Removals(base, project, moves);
    if (!removals || removals.isEmpty) return;
    const { anywhere, reached, imports } = searchesFor(removals);
    const { tree, files } = project;
    const movedFrom = earlierPaths(removals);
    for (const path of tree.paths) {
      const file = files.get(path);
      if (isIgnored(path) || (file.reach === 'outside' && path.includes('node_modules/'))) continue;
      const search = file.reach === 'outside' ? anywhere : reached;
      const found = [
        ...(search.finds(tree, file) ? mentionsIn(removals, file, search) : []),
        ...(file.reach !== 'outside' && !file.isMarkdown && imports.finds(tree, file)
          ? importMentions(removals, file)
          : []),
      ];
      for (const problem of problemsIn(removals, file, movedFrom.get(path) ?? path, found)) report(problem);
    }
  },
});
