import { groupBy } from '../base/collections.js';
import { type Span, spanAt } from '../base/span.js';
import type { LeftoverProblem } from '../rules/references/leftover/rule.js';
import { familyOf } from '../rules/rule.js';
import type { GradedProblem } from './problem.js';

const isLeftover = (problem: GradedProblem): problem is Leftover => problem.rule.id === 'references.leftover';

type Leftover = GradedProblem & LeftoverProblem;
type Placed = Span & { problem: GradedProblem };

/** Only the change shows what became of the thing, so that is worth passing on. */
function inform(other: GradedProblem, leftover: Leftover, places: Span[]): GradedProblem {
  const { fix, help, certainty } = leftover.only(places);
  const better = fix && !other.fix?.safe && { help, fix: { ...fix, safe: fix.safe && certainty === 'certain' } };
  return { ...other, ...better, leftoverOf: leftover.identity, mentions: places.length };
}

/** For each place, the other problem that stands for it. A link's label, or the same text further down, is mended with it. */
function standInsFor(
  { file: { source }, places }: Leftover,
  otherAt: (place: Span) => GradedProblem | undefined,
): Map<GradedProblem | undefined, Span[]> {
  const keysOf = (place: Span): (string | number)[] => [source.lineAt(place.start), source.slice(place)];
  const byKey = new Map(
    places.filter(otherAt).flatMap((place) => keysOf(place).map((key) => [key, otherAt(place)] as const)),
  );
  return groupBy(
    places,
    (place) =>
      otherAt(place) ??
      keysOf(place)
        .map((key) => byKey.get(key))
        .find(Boolean),
  );
}

function remainderOf(leftover: Leftover, places: Span[] = []): GradedProblem[] {
  if (places.length === leftover.places.length) return [leftover];
  const rest = places.length > 0 ? leftover.only(places) : undefined;
  if (!rest || rest.certainty === 'possible') return [];
  const fix = rest.fix && { ...rest.fix, safe: leftover.fix?.safe === true };
  return [{ ...leftover, ...rest, file: leftover.file, severity: leftover.severity, fix }];
}

function settleFile(problems: GradedProblem[]): GradedProblem[] {
  const others = new Map(problems.filter((problem) => !isLeftover(problem)).map((problem) => [problem, problem]));
  const placed = [...others.keys()]
    .flatMap((problem): Placed | [] => (problem.span ? { ...problem.span, problem } : []))
    .sort((left, right) => left.start - right.start);
  const problemAt = ({ start, end }: Span): GradedProblem | undefined =>
    (spanAt(placed, start) ?? spanAt(placed, end - 1))?.problem;
  const leftovers = problems.filter(isLeftover).flatMap((leftover) => {
    // What was only a doubt gives way to what the change shows.
    const isDoubt = (other: GradedProblem | undefined): boolean =>
      other?.severity === 'info' && leftover.severity !== 'info';
    for (const other of leftover.places.map(problemAt)) if (other && isDoubt(other)) others.delete(other);
    const standIns = standInsFor(leftover, (place) => (isDoubt(problemAt(place)) ? undefined : problemAt(place)));
    for (const [other, places] of standIns) if (other) others.set(other, inform(other, leftover, places));
    return remainderOf(leftover, standIns.get(undefined));
  });
  return [...others.values(), ...leftovers];
}

/** A dead link to a removed file is one finding: that of the rule for dead links, with the new name as its fix. */
export function withoutRepeatedLeftovers(problems: GradedProblem[]): GradedProblem[] {
  const files = new Set(problems.filter(isLeftover).map(({ file }) => file));
  const isConcerned = ({ file, rule }: GradedProblem): boolean => files.has(file) && familyOf(rule.id) === 'references';
  if (files.size === 0) return problems;
  const settled = [...groupBy(problems.filter(isConcerned), ({ file }) => file).values()].flatMap(settleFile);
  return [...problems.filter((problem) => !isConcerned(problem)), ...settled];
}
