import { quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { watchedPhrases } from '../shared/prose.js';
import { openingsIn } from './clause.js';

export default defineRule({
  id: 'voice.hedging',
  severity: 'info',
  options: { phrases: watchedPhrases(['Consider', 'Try to', 'Maybe', 'Perhaps']) },
  docs: {
    summary: 'An instruction opens with a hedge, such as "consider".',
    why: 'It leaves the agent to guess whether the step is wanted.',
    bad: body('Try to group the changes.'),
    good: body('Group the changes.'),
  },
  skill({ file }, { report, options }) {
    for (const { span, match } of openingsIn(file, options.phrases, false)) {
      report({
        span,
        message: `${quote(match[0])} leaves it open whether to do this.`,
        help: 'Say what to do, or name the condition.',
      });
    }
  },
});
