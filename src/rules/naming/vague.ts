import { quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { skill } from '../shared/examples.js';

export default defineRule({
  id: 'naming.vague',
  severity: 'info',
  options: {
    words:
      'helper helpers util utils tool tools assistant agent skill my-skill temp tmp new misc stuff common untitled'.split(
        ' ',
      ),
  },
  docs: {
    summary: 'A name says nothing about the skill.',
    why: 'Some hosts show the model only the name.',
    bad: skill({ name: 'helper' }),
    good: skill(),
  },
  skill({ data, name }, { report, options }) {
    if (!data || !(options.words.includes(name) || /^v\d+$/.test(name))) return;
    report({
      span: data.spanOf('name'),
      message: `The name ${quote(name)} does not say what the skill does.`,
      help: 'Name it after its task.',
    });
  },
});
