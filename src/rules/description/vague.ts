import { quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { described, skill } from '../shared/examples.js';
import { spanInField } from '../shared/fields.js';
import { anyPhrase } from '../shared/prose.js';

const PLACEHOLDER = /^\W{0,3}(?:TODO|TBD|FIXME)(?![ -][a-z]+(?<!describe|add|write|fill))\b/;

const lettersOf = (text: string): string =>
  text.toLowerCase().replace(/\b(?:an?|the|skill)\b|[^a-z\d\u00C0-\uD7FF]/g, '');

/** The description is a stand-in, which this rule reports and no other needs to. */
export function isStandIn(description: string, name: string): boolean {
  return (
    PLACEHOLDER.test(description.slice(0, 60)) ||
    (description.length < name.length + 30 && lettersOf(description) === lettersOf(name))
  );
}

export default defineRule({
  id: 'description.vague',
  severity: 'warning',
  options: {
    placeholders: [
      'lorem ipsum',
      'replace with description',
      'description goes here',
      'your description here',
      'description of the skill',
      'helps with stuff',
      'helps with things',
      'does stuff',
      'does things',
    ],
    marketing: [
      'world-class',
      'cutting-edge',
      'best-in-class',
      'revolutionary',
      'game-changing',
      'blazing fast',
      'supercharge',
      'next-generation',
      'ultimate',
    ],
  },
  docs: {
    summary: 'A description is a placeholder, only repeats the name, or is marketing.',
    why: 'None of these helps the model choose. Marketing words are only advice.',
    bad: described('Helps with stuff when the user asks.'),
    good: skill(),
  },
  skill(subject, { report, options }) {
    const { description, data, name } = subject;
    if (!description || !data) return;
    const help = 'Say what the skill does and when to use it.';
    const opening = description.slice(0, 60);
    const placeholder = PLACEHOLDER.exec(opening)?.[0] ?? anyPhrase(options.placeholders).exec(opening)?.[0];
    const isSubject =
      placeholder !== undefined && lettersOf(name).includes(lettersOf(placeholder)) && !PLACEHOLDER.test(opening);
    if ((placeholder && !isSubject) || isStandIn(description, name)) {
      const cause = placeholder ? `is a placeholder (${quote(placeholder)})` : 'only repeats the name';
      report({
        span: data.spanOf('description'),
        // A skill that is there to be copied keeps its blanks.
        certainty: placeholder && /template|skeleton/.test(subject.folder) ? 'possible' : 'certain',
        message: `The description ${cause}, so the model cannot tell when to use the skill.`,
        help,
      });
      return;
    }
    const word = anyPhrase(options.marketing).exec(description)?.[0];
    if (!word) return;
    report({
      span: spanInField(subject, 'description', word),
      severity: 'info',
      message: `${quote(word)} does not help the model choose the skill.`,
      help,
    });
  },
});
