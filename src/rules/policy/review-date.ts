import { plural } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { hitsIn } from '../shared/prose.js';

const DATED =
  /\b(?:last[ _-]?(?:validated|reviewed|verified)|(next)[ _-]?review)(?:[ _-](?:date|on|due))?[\s*_:"'|]{1,8}(\d{4}-\d\d-\d\d)/gi;
const DAY_MS = 86_400_000;

export default defineRule({
  id: 'policy.review-date',
  severity: 'error',
  off: true,
  options: { maxAgeDays: 180 },
  docs: {
    summary: 'A "next review" date has passed, or a "last validated" date is too old.',
    why: 'Dates are read as YYYY-MM-DD, in the frontmatter or the body.',
    bad: body('List the changes.\n\nNext review: 2020-01-31'),
    good: body('List the changes.\n\nNext review: 2999-01-31'),
  },
  component({ file }, { report, options, today }) {
    for (const {
      match: [, isDue, date = ''],
      span,
    } of hitsIn(file, DATED)) {
      const age = Math.round((Date.parse(today) - Date.parse(date)) / DAY_MS);
      if (!(age > (isDue ? 0 : options.maxAgeDays)) || file.markdown.contextAt(span.start) === 'fence') continue;
      const message = isDue
        ? `The review was due on ${date}.`
        : `The last review was on ${date}, over ${plural(options.maxAgeDays, 'day')} ago.`;
      report({ span, message, help: 'Review the content, and update the date.' });
    }
  },
});
