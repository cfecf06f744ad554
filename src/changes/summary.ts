import type { GradedProblem } from '../engine/problem.js';
import type { Project } from '../model/project.js';
import { type Tokens, tokensOf } from '../model/tokens.js';
import type { Skill } from '../model/types.js';
import { contentAt } from '../tree/compare.js';
import type { FileChanges } from './files.js';
import { findLeftovers, type Leftover } from './leftovers.js';
import { type Power, powersOf } from './powers.js';

/** What a change does, for its reviewer. */
export interface ChangeSummary {
  added: string[];
  removed: string[];
  renamed: { from: string; to: string }[];
  /** Skills that were manual-only and no longer are. */
  nowInvocable: string[];
  powers: Power[];
  leftovers: Leftover[];
  /** The difference that the change makes. */
  tokens: Tokens;
}

function sumTokens(skills: Skill[]): Tokens {
  const all = skills.map(tokensOf);
  return {
    listing: all.reduce((sum, each) => sum + each.listing, 0),
    loaded: all.reduce((sum, each) => sum + each.loaded, 0),
  };
}

function newPowers(
  base: Project,
  head: Project,
  { touched, renamed }: FileChanges,
  inScope: (path: string) => boolean,
): Power[] {
  const inHead = (path: string): string => renamed.get(path) ?? path;
  const keyOf = ({ kind, what }: Power, file: string): string => `${kind}\n${file}\n${what}`;
  const earlier = powersOf(base, (path) => touched.has(inHead(path)));
  const known = new Map(earlier.map((power) => [keyOf(power, inHead(power.file)), power]));
  const current = powersOf(head, (path) => touched.has(path) && inScope(path));
  return [...new Map(current.map((power) => [keyOf(power, power.file), power]))].flatMap(([key, power]) => {
    const before = known.get(key);
    if (!before) return power;
    const isEditedScript =
      power.kind === 'script' && contentAt(base.tree, before.file) !== contentAt(head.tree, power.file);
    return isEditedScript ? { ...power, what: 'changed' } : [];
  });
}

export function summariseChange(
  base: Project,
  head: Project,
  files: FileChanges,
  inScope: (path: string) => boolean,
  problems: readonly GradedProblem[],
): ChangeSummary {
  const loadable = ({ skills }: Project): Skill[] => skills.filter((skill) => !skill.isNearMiss && inScope(skill.path));
  const earlier = new Map(loadable(base).map((skill) => [files.renamed.get(skill.path) ?? skill.path, skill]));
  const pairs = loadable(head).map((after) => ({ after, before: earlier.get(after.path) }));
  const kept = new Set(pairs.map(({ before }) => before));
  const removed = [...earlier.values()].filter((skill) => !kept.has(skill));
  const changed = pairs.filter(({ after, before }) => !before || files.touched.has(after.file.path));
  const now = sumTokens(changed.map(({ after }) => after));
  const then = sumTokens([...changed.flatMap(({ before }) => before ?? []), ...removed]);
  return {
    added: changed.filter(({ before }) => !before).map(({ after }) => after.name),
    removed: removed.map(({ name }) => name),
    renamed: changed.flatMap(({ before, after }) => {
      if (!before || (before.name === after.name && before.folder === after.folder)) return [];
      return before.name === after.name
        ? { from: before.folder, to: after.folder }
        : { from: before.name, to: after.name };
    }),
    nowInvocable: changed
      .filter(({ before, after }) => before?.isManualOnly && !after.isManualOnly)
      .map(({ after }) => after.name),
    powers: newPowers(base, head, files, inScope),
    leftovers: findLeftovers(base, head, files.renamed, problems),
    tokens: { listing: now.listing - then.listing, loaded: now.loaded - then.loaded },
  };
}
