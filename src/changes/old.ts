import { groupBy } from '../base/collections.js';
import { parentOf } from '../base/paths.js';
import { isIgnored } from '../config/config.js';
import type { GradedProblem } from '../engine/problem.js';
import { type RulesInput, runRules } from '../engine/run-rules.js';
import { suppress } from '../engine/suppress.js';
import type { Project } from '../model/project.js';
import type { Rule } from '../rules/rule.js';
import { isMissing, resolve } from '../tree/resolve.js';
import { pairUp, type RecordedFinding, traceOf } from './recorded.js';

/** What these report depends on what the other rules found or read. */
const NEEDS_EVERY_RULE = ['suppression.unused', 'structure.not-checked'];

/** The base of a change, linted a part at a time. Its findings carry the paths that their files have now. */
class Base {
  readonly #earlierPaths: Map<string, string>;
  /** Skills that were renamed in place. The user can name such a skill only as it is called now. */
  readonly #renamedInPlace: Set<string>;

  constructor(
    private readonly head: RulesInput,
    private readonly project: Project,
    private readonly renamed: ReadonlyMap<string, string>,
  ) {
    const homeOf = ({ files }: Project, path: string): string => parentOf(files.get(path).skill?.folder ?? path);
    const inPlace = [...renamed].filter(
      ([from, to]) => head.scope.has(to) && homeOf(project, from) === homeOf(head.project, to),
    );
    this.#earlierPaths = new Map([...renamed].map(([from, to]) => [to, from]));
    this.#renamedInPlace = new Set(inPlace.map(([from]) => from));
  }

  #earlierPath(path: string): string {
    return this.#earlierPaths.get(path) ?? path;
  }

  /** A file that no run reported on, such as an ignored draft, brings no old findings along when it is moved. */
  #wasLinted(path: string): boolean {
    return this.head.scope.has(path) || (this.#renamedInPlace.has(path) && !isIgnored(this.head.config, path));
  }

  #input(rules: readonly Rule[], only?: readonly GradedProblem[]): RulesInput {
    const paths = only && new Set(only.map(({ file }) => this.#earlierPath(file.path)));
    const scope = { ...this.head.scope, has: (path: string) => paths?.has(path) !== false && this.#wasLinted(path) };
    return { ...this.head, project: this.project, scope, rules, base: undefined, renamed: undefined };
  }

  #record(input: RulesInput, problems: GradedProblem[]): RecordedFinding[] {
    return suppress(input, problems).map((problem) => ({
      ...traceOf(problem),
      file: this.renamed.get(problem.file.path) ?? problem.file.path,
    }));
  }

  isAdded(path: string): boolean {
    return (
      resolve(this.head.project.tree, path).kind === 'file' && isMissing(this.project.tree, this.#earlierPath(path))
    );
  }

  /** Runs each problem's rule on its file alone. That misses what a rule reports there while it looks at another. */
  findingsLike(problems: readonly GradedProblem[]): RecordedFinding[] {
    // With only some rules run, an exception for another one would look unused.
    const byRule = groupBy(
      problems.filter(({ rule }) => rule.id !== 'suppression.unused'),
      ({ rule }) => rule,
    );
    const found = [...byRule].flatMap(([rule, own]) => runRules(this.#input([rule], own)).problems);
    return this.#record(this.#input([...byRule.keys()], problems), found);
  }

  everyFindingOf(rules: readonly Rule[]): RecordedFinding[] {
    const input = this.#input(rules.some(({ id }) => NEEDS_EVERY_RULE.includes(id)) ? this.head.rules : rules);
    return this.#record(input, runRules(input).problems);
  }
}

/**
 * The problems that the base has too. A quick look at the base settles most of them. Only a rule with a problem left
 * over runs on the whole base, so the answer is that of a full run.
 */
export function findOld(
  head: RulesInput,
  problems: readonly GradedProblem[],
  project: Project,
  renamed: ReadonlyMap<string, string>,
): Set<GradedProblem> {
  const base = new Base(head, project, renamed);
  const old = new Set(problems.filter(({ file }) => !base.isAdded(file.path)));
  if (old.size === 0) return old;
  const unsettled = new Set(pairUp([...old], base.findingsLike([...old])).fresh.map(({ rule }) => rule));
  if (unsettled.size === 0) return old;
  const doubtful = [...old].filter(({ rule }) => unsettled.has(rule));
  for (const problem of pairUp(doubtful, base.everyFindingOf([...unsettled])).fresh) old.delete(problem);
  return old;
}
