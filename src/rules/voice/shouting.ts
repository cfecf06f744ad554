import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { isOwnProse, phrasesIn, watchedPhrases } from '../shared/prose.js';

const REASON = /\b(?:because|since|so that|otherwise|or else|to avoid|to prevent|to ensure|as it|which)\b|[—–(]| - /i;

export default defineRule({
  id: 'voice.shouting',
  severity: 'info',
  options: { words: watchedPhrases(['ALWAYS', 'NEVER', 'MUST']), max: 5 },
  docs: {
    summary: 'Many orders are in capitals, with no reason given.',
    why: 'A model that knows the reason applies a rule better, and emphasis wears off.',
    bad: body('ALWAYS sort. NEVER guess. You MUST link.\nALWAYS date. NEVER skip. You MUST sign.'),
    good: body('Sort the entries, because readers scan them.'),
  },
  skill({ file }, { report, options }) {
    const hits = [...phrasesIn(file, options.words)].filter(({ match }) => options.words.includes(match[0]));
    if (hits.length <= options.max) return;
    const bare = hits.filter(({ span }) => !REASON.test(file.source.after(span.end)) && isOwnProse(file, span.start));
    if (bare.length <= options.max) return;
    report({
      span: bare[0]?.span,
      identity: '',
      message: `${bare.length} orders are in capitals and give no reason.`,
      help: 'Say why each matters instead.',
    });
  },
});
