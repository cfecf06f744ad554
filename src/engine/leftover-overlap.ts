import { groupBy } from '../base/collections.js';
import type { Span } from '../base/span.js';
import type { LeftoverProblem } from '../rules/references/leftover/rule.js';
import { familyOf } from '../rules/rule.js';
import type { GradedProblem } from './problem.js';

const isLeftover = (problem: GradedProblem): problem is GradedProblem & LeftoverProblem =>
  problem.rule.id === 'references.leftover';

const overlaps = (one: Span, other: Span): boolean => one.start < other.end && other.start < one.end;

/** Only the change shows what became of the thing, so that is worth passing on. */
function inform(other: GradedProblem, leftover: GradedProblem & LeftoverProblem, places: Span[]): GradedProblem {
  const { fix, help, certainty } = leftover.only(places);
  const better = fix && { help, fix: { ...fix, safe: fix.safe && certainty === 'certain' } };
  const standsIn = { leftoverOf: leftover.identity, mentions: places.length };
  return { ...other, ...better, ...standsIn };
}

function settleFile(problems: GradedProblem[]): GradedProblem[] {
  let others = problems.filter((problem) => !isLeftover(problem));
  const leftovers = problems.filter(isLeftover).flatMap((leftover): GradedProblem | [] => {
    const { source } = leftover.file;
    const open = new Set(leftover.places);
    others = others.flatMap((other): GradedProblem | [] => {
      const { span } = other;
      const here = span && [...open].find((place) => overlaps(place, span));
      if (!here) return other;
      if (other.severity === 'info' && leftover.severity !== 'info') return [];
      // A link's label on the same line, and the same text further down, are mended with it.
      const isAlike = (place: Span): boolean =>
        source.lineAt(place.start) === source.lineAt(here.start) || source.slice(place) === source.slice(here);
      const isTaken = (place: Span): boolean =>
        place !== here && others.some((each) => each !== other && each.span && overlaps(each.span, place));
      const covered = [...open].filter((place) => isAlike(place) && !isTaken(place));
      for (const place of covered) open.delete(place);
      return inform(other, leftover, covered);
    });
    if (open.size === leftover.places.length) return leftover;
    const rest = open.size > 0 && leftover.only([...open]);
    if (!rest || rest.certainty === 'possible') return [];
    return {
      ...leftover,
      ...rest,
      file: leftover.file,
      severity: leftover.severity,
      fix: rest.fix && { ...rest.fix, safe: leftover.fix?.safe === true },
    };
  });
  return [...others, ...leftovers];
}

/** A dead link to a removed file is one finding: that of the rule for dead links, with the new name as its fix. */
export function withoutRepeatedLeftovers(problems: GradedProblem[]): GradedProblem[] {
  const files = new Set(problems.filter(isLeftover).map(({ file }) => file));
  const isConcerned = ({ file, rule }: GradedProblem): boolean => files.has(file) && familyOf(rule.id) === 'references';
  if (files.size === 0) return problems;
  const settled = [...groupBy(problems.filter(isConcerned), ({ file }) => file).values()].flatMap(settleFile);
  return [...problems.filter((problem) => !isConcerned(problem)), ...settled];
}
