import { oncePer } from '../../base/lazy.js';
import { isTestCode } from '../../model/discovery/fixtures.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';
import { type Conflict, conflictsIn } from '../../parse/conflicts.js';
import { type Certainty, defineRule } from '../rule.js';
import { body } from '../shared/examples.js';

const NAMES_THE_SUBJECT = /conflict|\b(?:merg(?:e|ing) marker|rebas)|冲突|衝突|競合|충돌|konfli[kc]t|conflit/i;

const speaksOfConflicts = oncePer(({ text }: ProjectFile): boolean => NAMES_THE_SUBJECT.test(text));

function certaintyOf(file: ProjectFile, { span, isWhole }: Conflict): Certainty | undefined {
  const { isMarkdown, reach, path } = file;
  if (!file.isLoaded && reach !== 'runs' && (isTestCode(path) || /\.(?:patch|diff)$/.test(path))) return undefined;
  // A marker at the start of a line reads as a block quote, so only a fence sets it off.
  const isFenced = isMarkdown && file.markdown.fenceLanguageAt(span.start) !== undefined;
  const mayBeShown = isMarkdown ? isFenced || hasStance(file, span.start, ['example']) : true;
  if (mayBeShown && speaksOfConflicts(file)) return reach === 'runs' && isWhole ? 'likely' : undefined;
  return isWhole && !isFenced && reach !== 'shipped' && reach !== 'front-page' ? 'certain' : 'likely';
}

export default defineRule({
  id: 'structure.conflict-markers',
  severity: 'error',
  oncePerFile: true,
  docs: {
    summary: 'A file holds the markers of a merge conflict.',
    why: 'The agent reads both sides as instructions, and a script no longer runs.',
    limits:
      'In a file that speaks of conflicts, markers in a code block or a script are taken for an example. `structure.valid-json` reports those in a manifest or in settings.',
    bad: body('<<<<<<< HEAD\nLeave out internal changes.\n=======\nList internal changes last.\n>>>>>>> reorder'),
    good: body('List internal changes last.'),
  },
  file(file, { report }) {
    const conflicts = conflictsIn(file.source);
    if (conflicts.length === 0 || (file.isConfig && !file.isMarkdown && file.parsed.fault)) return;
    for (const conflict of conflicts) {
      const certainty = certaintyOf(file, conflict);
      const message = conflict.isWhole
        ? 'A merge conflict was committed here, so the file holds both sides and the markers.'
        : 'This marker is left over from a merge conflict.';
      const help = 'Keep the text that you want, and delete the markers.';
      report(certainty && { span: conflict.span, certainty, message, help });
    }
  },
});
