import { groupBy } from '../../base/collections.js';
import { quote } from '../../base/words.js';
import { isLive } from '../../model/component.js';
import { thatMayMatter } from '../../model/glance.js';
import type { Skill } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { DESCRIPTION, files, skillText } from '../shared/examples.js';
import { installKey } from '../shared/together.js';

// A word that many skills share says nothing, and skipping it keeps the comparison linear.
const MOST_SKILLS_PER_WORD = 12;
const FILLER = new Set(
  'the and for with use when user users this that from skill asks asked wants needs any should used into'.split(' '),
);
const EXCLUSION = /\b(?:not for|do not use|don't use|never use|instead|rather than|not when|not to be used)\b/i;

function keywordsOf({ description = '' }: Skill): Set<string> {
  const words =
    description
      .slice(0, 2000)
      .toLowerCase()
      .match(/[\u3040-\u9FFF]{2}|[a-z\d\u00C0-\u1FFF\uAC00-\uD7FF]{3,}/g) ?? [];
  return new Set(words.filter((word) => !FILLER.has(word)).map((word) => word.replace(/(?:ing|s)$/, '')));
}

function excludes(skill: Skill, other: Skill): boolean {
  const { description = '' } = skill;
  return EXCLUSION.test(description) || (other.name.includes('-') && description.includes(other.name));
}

function* findOverlaps(skills: Skill[], threshold: number): Generator<[Skill, Skill, number]> {
  const keywords = new Map(skills.map((skill) => [skill, keywordsOf(skill)]));
  const pairs = [...keywords].flatMap(([skill, words]) => [...words].map((word) => ({ word, skill })));
  const holders = groupBy(pairs, ({ word }) => word);
  const seen = new Set<Skill>();
  for (const [skill, words] of keywords) {
    const shared = new Map<Skill, number>();
    for (const word of words) {
      const others = holders.get(word) ?? [];
      if (others.length > MOST_SKILLS_PER_WORD) continue;
      for (const { skill: other } of others) if (seen.has(other)) shared.set(other, (shared.get(other) ?? 0) + 1);
    }
    seen.add(skill);
    for (const [other, count] of shared) {
      const similarity = count / (words.size + (keywords.get(other)?.size ?? 0) - count);
      if (count >= 4 && similarity >= threshold && other.name !== skill.name) yield [skill, other, similarity];
    }
  }
}

/** Whether a wanted skill shares enough keywords with another, before the words that many skills use are left out. */
function mayOverlap(skills: readonly Skill[], isWanted: (file: Skill['file']) => boolean, threshold: number): boolean {
  const all = skills.map((skill) => ({ skill, words: keywordsOf(skill) }));
  return all
    .filter(({ skill }) => isWanted(skill.file))
    .some((one) =>
      all.some(
        (other) =>
          other !== one && [...one.words].filter((word) => other.words.has(word)).length >= one.words.size * threshold,
      ),
    );
}

const pair = (description: string): ReturnType<typeof files> =>
  files({
    'skills/changelog/SKILL.md': skillText({ name: 'changelog', description }),
    'skills/release-notes/SKILL.md': skillText(),
  });

export default defineRule({
  id: 'description.overlap',
  severity: 'info',
  options: { similarity: 0.6 },
  docs: {
    summary: 'Two skills that are installed together compete for the same requests.',
    why: '`similarity` is the share of their keywords that they have in common.',
    bad: pair(DESCRIPTION),
    good: pair(`${DESCRIPTION} Not for announcements.`),
  },
  project(project, { report, options, isIgnored }) {
    const { skills, isWanted } = project;
    const rivals = thatMayMatter(project, skills, (wanted) => {
      const keywords = wanted.map((skill) => [...keywordsOf(skill)]);
      return (frontmatter) =>
        keywords.some(
          (words) => words.filter((word) => frontmatter.includes(word)).length >= words.length * options.similarity,
        );
    });
    if (isWanted && !mayOverlap(rivals, isWanted, options.similarity)) return;
    const listed = skills.filter((skill) => isLive(skill) && !skill.isManualOnly && !isIgnored(skill.path));
    for (const together of groupBy(listed, installKey).values()) {
      for (const [skill, other, similarity] of together.length > 1 ? findOverlaps(together, options.similarity) : []) {
        if (excludes(skill, other) || excludes(other, skill)) continue;
        report({
          file: skill.file,
          span: skill.data?.spanOf('description'),
          identity: other.name,
          message: `The description shares ${Math.round(similarity * 100)}% of its keywords with ${quote(other.name)}, so the model may pick either.`,
          help: 'Say in one of them what it is not for.',
        });
      }
    }
  },
});
