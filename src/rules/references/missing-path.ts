import { groupBy, unique } from '../../base/collections.js';
import { ancestorsOf, isWithin, joinPath, parentOf, relativePath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import type { ProjectFile } from '../../model/types.js';
import { isMissing } from '../../tree/resolve.js';
import { defineRule, type Problem } from '../rule.js';
import { body } from '../shared/examples.js';
import { anchorFolder, candidatesFor, type Mention, mentionsIn, skillOf } from '../shared/mentions.js';
import { belongsToAnother, isIllustration, isMeantAsBundled } from './bundled-paths.js';
import { isCopiedOut, mayBeForeign } from './foreign-paths.js';
import { isReadme, pointsElsewhere } from './links.js';
import { findMoved, isGenerated } from './moved.js';

const GUIDE = { 'references/wording.md': '# Wording\n' };

function isAbsent(project: Project, file: ProjectFile, mention: Mention): boolean {
  const candidates = candidatesFor(file, mention);
  const skill = skillOf(file);
  if (skill && !mention.anchor) {
    // A path may start at a part of the skill that holds the document, or with the name of a neighbouring skill.
    const parts = ancestorsOf(file.path).filter((folder) => isWithin(skill.folder, folder));
    candidates.push(...[...parts, parentOf(skill.folder)].map((folder) => joinPath(folder, mention.path)));
  }
  return (
    candidates.length > 0 &&
    unique(candidates).every((path) => isMissing(project.tree, path)) &&
    !isGenerated(project, candidates[0] ?? '')
  );
}

function explain(project: Project, file: ProjectFile, first: Mention, all: Mention[]): Problem | undefined {
  const { anchor, path, written, span } = first;
  const moved = findMoved(project, file, path);
  const from = anchorFolder(file, anchor ?? 'skill') ?? '';
  const better = moved.length === 1 ? relativePath(from, moved[0] ?? '') : undefined;
  // A bare file name is a fair way to refer to a file in a subfolder.
  if (moved.length > 0 && !written.includes('/')) return undefined;
  const edits = all.map((each) => ({ start: each.span.end - path.length, end: each.span.end, text: better ?? '' }));
  return {
    span,
    message: `${quote(written)} is not in the ${anchor === 'plugin' ? 'plugin' : 'skill'}, so the agent cannot open or run it.`,
    help: better
      ? `Did you mean ${quote(written.slice(0, -path.length) + better)}?`
      : 'Add the file, or remove the mention.',
    fix: better ? { title: `Refer to ${better}`, safe: false, edits } : undefined,
  };
}

export default defineRule({
  id: 'references.missing-path',
  severity: 'warning',
  fixable: true,
  docs: {
    summary: 'A bundled file that the text names is absent.',
    why: "Most stale references are paths in code, bold text or commands, not links. Paths in the user's project, examples, and files that the skill creates are left alone. One in a README, or one that may be in another codebase, is an info.",
    bad: body('Read `references/tone.md` first.', GUIDE),
    good: body('Read `references/wording.md` first.', GUIDE),
  },
  document(file, { report, project }) {
    if (pointsElsewhere(file)) return;
    for (const mentions of groupBy(mentionsIn(file), ({ anchor, path }) => `${anchor} ${path}`).values()) {
      const first = mentions.find((mention) => isMeantAsBundled(project, file, mention));
      if (!first || !isAbsent(project, file, first) || mentions.some((mention) => isIllustration(file, mention)))
        continue;
      if (belongsToAnother(project, file, first) || file.markdown.contextAt(first.span.start) === 'comment') continue;
      if (isCopiedOut(project, file, first)) continue;
      const problem = explain(project, file, first, mentions);
      const isAdvice = isReadme(file) || mentions.every((mention) => mayBeForeign(project, file, mention));
      report(problem && isAdvice ? { ...problem, severity: 'info' } : problem);
    }
  },
});
