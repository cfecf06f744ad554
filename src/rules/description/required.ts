import { kindOfValue, quote } from '../../base/words.js';
import { quoteScalar } from '../../parse/frontmatter/scalars.js';
import { defineRule } from '../rule.js';
import { described, skill } from '../shared/examples.js';
import { misspellingOf, replacement } from '../shared/fields.js';
import { quirkProblem } from '../shared/impact.js';
import { SOURCES } from '../shared/sources.js';

const PHRASES = { misreads: ['load', 'it without the description'] } as const;

export default defineRule({
  id: 'description.required',
  severity: 'error',
  fixable: true,
  docs: {
    summary: 'A description is missing, blank or not a string.',
    why: 'The model chooses a skill by its description.',
    source: SOURCES.spec,
    bad: described('""'),
    good: skill(),
  },
  skill(subject, { report }) {
    const { data, file } = subject;
    const missing = subject.quirk('description-missing');
    const notText = subject.quirk('description-not-text');
    if (data && missing) {
      const typo = misspellingOf(subject, 'description');
      const span = typo ? data.keySpanOf(typo) : missing.span;
      const cause = `The skill has no description${typo ? `, because the key is written ${quote(typo)}` : ''}.`;
      const help = typo ? 'Write the key as "description".' : 'Say what the skill does and when to use it.';
      const fix = typo ? replacement('Rename the key', span, 'description', false) : undefined;
      report(quirkProblem(subject, missing, { severity: 'error', span, cause, help, fix, phrases: PHRASES }));
    } else if (data && notText) {
      const extent = data.extentOf('description');
      const written = file.source.slice(extent);
      const isBlock = notText.traits.includes('list') ? !written.startsWith('[') : written.includes('\n');
      const fix = isBlock
        ? undefined
        : replacement('Quote the description', extent, quoteScalar(written), !written.includes('\n'));
      const cause = `YAML reads the description as ${kindOfValue(data.get('description'))}, not as a string.`;
      report(
        quirkProblem(subject, notText, {
          severity: 'error',
          cause,
          help: 'Write it as one text, in quotes.',
          fix,
          phrases: PHRASES,
        }),
      );
    }
  },
});
