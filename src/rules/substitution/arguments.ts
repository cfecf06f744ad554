import { oncePer } from '../../base/lazy.js';
import { spanAt } from '../../base/span.js';
import { SENTENCE_END } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { hitsIn } from '../shared/prose.js';
import { SOURCES } from '../shared/sources.js';
import { isSubstituted } from './applies.js';

const EXPLAINS = /\b(?:placeholders?|substitut\w+|is replaced|gets replaced|expands? to|syntax)\b/i;

/** A table with this row alone shows the command its own arguments. */
const listsOtherVariables = oncePer(({ text }: ProjectFile): boolean => /^\| *`\$(?!ARGUMENTS`)/m.test(text));

function isDocumentation(file: ProjectFile, offset: number): boolean {
  const { source, markdown } = file;
  const fence = spanAt(markdown.intendedFences().spans, offset);
  // A fenced file with frontmatter is an example of a command, not a step of this one.
  if (fence) return /^.*\n---\n[\w-]+:/.test(source.text.slice(fence.start, fence.start + 200));
  const before = source.before(offset);
  const sentence = `${before.split(SENTENCE_END).at(-1)}${source.after(offset).split(SENTENCE_END, 1)[0]}`;
  return before.endsWith('`') && ((/^\| *`$/.test(before) && listsOtherVariables(file)) || EXPLAINS.test(sentence));
}

export default defineRule({
  id: 'substitution.arguments',
  severity: 'warning',
  oncePerFile: true,
  docs: {
    summary: '`$ARGUMENTS` is shown as documentation, but is replaced when the skill loads.',
    why: 'The model then reads the explanation with a gap in it. Code fences do not protect it.',
    source: SOURCES.skills,
    bad: body('In a command, the placeholder `$ARGUMENTS` stands for the input.'),
    good: body('Draft the notes for $ARGUMENTS.'),
  },
  component(component, { report }) {
    const { file } = component;
    if (!isSubstituted(component)) return;
    for (const { span } of hitsIn(file, /\$(?<!\\\$)ARGUMENTS\b/g, file.markdown.start)) {
      if (!isDocumentation(file, span.start)) continue;
      const message =
        '$ARGUMENTS is shown as documentation here, but Claude Code replaces it before the model reads it.';
      report({ span, message, help: 'Write \\$ARGUMENTS, or move the text to a bundled file.' });
    }
  },
});
