import { quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { described, skill } from '../shared/examples.js';
import { spanInField } from '../shared/fields.js';

const FIRST_PERSON = /(?<=^|[.!] )(?:I|We)(?:['’](?:ll|m|re)| (?:can|will|am|are|help|[a-z]{3,20}))\b/;

export default defineRule({
  id: 'voice.description-person',
  severity: 'info',
  docs: {
    summary: 'A description is written in the first person.',
    why: 'It is placed in the system prompt, where "I" has no clear speaker.',
    bad: described('I can draft release notes when you ask for a changelog.'),
    good: skill(),
  },
  skill(subject, { report }) {
    const unquoted = subject.description?.replace(/["“][^"”]{0,300}["”]/g, '') ?? '';
    const words = FIRST_PERSON.exec(unquoted)?.[0];
    if (!words) return;
    const message = `The description speaks in the first person (${quote(words)}).`;
    report({
      span: spanInField(subject, 'description', words),
      message,
      help: 'Use the third person, as in "Drafts release notes".',
    });
  },
});
