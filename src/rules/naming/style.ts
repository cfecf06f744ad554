import { quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { skill } from '../shared/examples.js';

const VERBS =
  `add analyse analyze answer apply audit build bump check clean compare compile configure convert count create
  debug delete deploy describe design detect diagnose document draft edit estimate evaluate explain export extract fetch
  find fix format generate get implement import inspect install investigate lint list load make manage measure merge
  migrate monitor open optimise optimize parse plan prepare process profile publish query read refactor release remove
  rename render report research resolve review run scan search send set setup show sort start summarise summarize sync
  test track translate triage update upgrade use validate verify write`.split(/\s+/);

export default defineRule({
  id: 'naming.style',
  severity: 'warning',
  off: true,
  options: { minWords: 2, maxWords: 4, verbs: VERBS },
  docs: {
    summary: 'A name is neither verb-noun nor a gerund.',
    why: 'One pattern makes a large collection easy to scan.',
    bad: skill({ name: 'changelog' }),
    good: skill({ name: 'draft-changelog' }),
  },
  skill({ data, name }, { report, options: { minWords, maxWords, verbs } }) {
    const words = name.split('-');
    const [first = ''] = words;
    const startsRight = verbs.includes(first) || /^[a-z]{2,}ing$/.test(first);
    if (!data || (startsRight && words.length >= minWords && words.length <= maxWords)) return;
    report({
      span: data.spanOf('name'),
      message: `The name ${quote(name)} ${startsRight ? `is not ${minWords}-${maxWords} words long` : 'does not start with a verb'}.`,
      help: 'Use verb-noun, such as "review-pr", or a gerund, such as "reviewing-prs".',
    });
  },
});
