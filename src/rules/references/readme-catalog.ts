import { groupBy, unique } from '../../base/collections.js';
import { isWithin, parentOf } from '../../base/paths.js';
import { didYouMeanAmong } from '../../base/suggest.js';
import { joinSome, plural, quote } from '../../base/words.js';
import { isLive } from '../../model/component.js';
import { namesOf } from '../../model/names.js';
import type { Project } from '../../model/project.js';
import { nameOpening, wordsIn } from '../../model/references/in-text.js';
import type { Reference } from '../../model/references/reference.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';
import type { Problem } from '../rule.js';

// A list is a catalogue when this share of its rows name something that is here.
const LEAST_KNOWN = 2 / 3;
// A README is meant to be complete when it lacks one, or no more than this share.
const MOST_ABSENT = 0.15;
const NAME = /^[a-z][a-z\d]*(?:[-_.][a-z\d]+)*$/;

/** The names that open the rows of each list and table. */
function listsIn({ source, markdown }: ProjectFile): Reference[][] {
  const lists: Reference[][] = [[]];
  for (let line = 1; line <= source.lineStarts.length; line++) {
    const { start } = source.spanOfLine(line);
    const name = nameOpening(source, line);
    if (name && NAME.test(name.target) && markdown.fenceLanguageAt(start) === undefined) lists.at(-1)?.push(name);
    else if (!/^\s*[-*+|]|^ +\S/.test(source.after(start, 20)) && lists.at(-1)?.length) lists.push([]);
  }
  return lists;
}

function* staleRows(project: Project, file: ProjectFile, lists: Reference[][]): Generator<Problem> {
  const { components, plugins, listed } = namesOf(project);
  const isKnown = ({ target }: Reference): boolean =>
    [components, plugins, listed].some((index) => index().has(target));
  for (const list of lists) {
    const known = list.filter(isKnown);
    if (known.length < 2 || known.length < list.length * LEAST_KNOWN) continue;
    for (const { target: name, span } of list.filter((row) => !isKnown(row))) {
      // A link has a rule of its own, or leads to another repository.
      const isLinked = file.source.before(span.start, 5).includes('[');
      if (isLinked || namesOf(project).namesakesOf(name).length > 0 || hasStance(file, span.start, ['past', 'comment']))
        continue;
      yield {
        span,
        certainty: 'possible',
        message: `This list names ${quote(name)} among skills, agents or plugins of this repository, but there is none of that name.`,
        help: didYouMeanAmong(name, components()) ?? 'Remove the row, or correct the name.',
      };
    }
  }
}

function* absentRows(project: Project, file: ProjectFile, lists: Reference[][]): Generator<Problem> {
  const folder = parentOf(file.path);
  const rows = new Map(
    lists
      .flat()
      .reverse()
      .map((row) => [row.target, row]),
  );
  if (rows.size < 2) return;
  const own = (file.plugin?.root === folder ? file.plugin.components : project.components).filter(isLive);
  const things = [
    ...own.filter((each) => each.projectFolder === undefined && each.data?.get('user-invocable') !== false),
    ...project.plugins
      .filter(({ root, entries }) => entries.length > 0 && root !== folder && isWithin(folder, root))
      .map(({ name }) => ({ kind: 'plugin', name, defaultName: name })),
  ];
  for (const [kind, group] of groupBy(things, (thing) => thing.kind)) {
    const named = group.flatMap(({ name, defaultName }) => rows.get(name) ?? rows.get(defaultName) ?? []);
    const words = wordsIn(file.document);
    const absent = unique(
      group.filter(({ name, defaultName }) => !words.has(name) && !words.has(defaultName)).map(({ name }) => name),
    );
    const isCatalogue = named.length >= 2 && named.length >= group.length * LEAST_KNOWN;
    if (!isCatalogue || absent.length === 0 || absent.length > Math.max(1, group.length * MOST_ABSENT)) continue;
    yield {
      span: named.reduce((first, row) => (row.span.start < first.span.start ? row : first)).span,
      identity: `absent ${kind}`,
      certainty: 'possible',
      message: `This README lists ${plural(new Set(named).size, kind)}, but lacks ${joinSome(absent.map(quote))}.`,
      help: 'Add a row for each.',
    };
  }
}

/** Where a README that lists nearly everything has drifted. */
export function driftIn(project: Project, file: ProjectFile): Problem[] {
  const lists = listsIn(file);
  return [...staleRows(project, file, lists), ...absentRows(project, file, lists)];
}
