import { capitalise, quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { replacement } from '../shared/fields.js';
import { watchedPhrases } from '../shared/prose.js';
import { openingsIn } from './clause.js';

// "You should see a table" describes a result. It is no instruction.
const DESCRIBES =
  /^ (?:(?:now|then|still|also|already|not|never) )?(?:see|get|have|be|receive|notice|end up|know|expect|feel|hear)\b/;

export default defineRule({
  id: 'voice.imperative',
  severity: 'info',
  fixable: true,
  oncePerFile: true,
  options: {
    phrases: watchedPhrases([
      'you should',
      'you could',
      'you might want to',
      'you may want to',
      "it's recommended",
      'it is recommended',
    ]),
  },
  docs: {
    summary: 'An instruction is phrased as a suggestion, such as "you should".',
    why: 'An agent may take it as optional. Code, quotations and examples are left alone.',
    bad: body('You should list the merged pull requests.'),
    good: body('List the merged pull requests.'),
  },
  skill({ file }, { report, options }) {
    for (const { span, match } of openingsIn(file, options.phrases, true)) {
      const after = file.source.after(span.end);
      if (DESCRIBES.test(after)) continue;
      const [rest, verb] = (/^you/i.test(match[0]) ? /^ ([a-z]+)/ : /^ to ([a-z]+)/).exec(after) ?? [];
      const order = verb === 'not' ? 'do not' : verb;
      const text = order && (/^[A-Z]/.test(match[0]) ? capitalise(order) : order);
      report({
        span,
        message: `${quote(match[0])} makes an instruction sound optional.`,
        help: 'Start with the verb.',
        fix:
          rest && text
            ? replacement('Start with the verb', { start: span.start, end: span.end + rest.length }, text, false)
            : undefined,
      });
    }
  },
});
