import { defineRule } from '../rule.js';
import { described, skill } from '../shared/examples.js';
import { anyPhrase, isEnglish } from '../shared/prose.js';
import { SOURCES } from '../shared/sources.js';

const PHRASES =
  `when,whenever,if,before,after,during,use for,use to,use this,use it,use on,use with,used for,used to,useful for,
  ideal for,best for,trigger,triggers,triggered,invoke,activate,activates,proactively,asks,asked,mentions,user requests`.split(
    /,\s*/,
  );

export default defineRule({
  id: 'description.trigger',
  severity: 'info',
  options: { phrases: PHRASES },
  docs: {
    summary: 'A description does not say when to use the skill.',
    why: 'The model decides from the description alone. Manual-only skills and descriptions that are not English are left alone.',
    source: SOURCES.spec,
    bad: described('Drafts release notes from merged pull requests.'),
    good: skill(),
  },
  skill({ description, data, isManualOnly }, { report, options }) {
    if (!description || !data || isManualOnly || data.get('when_to_use') || description.length < 20) return;
    if (description.search(anyPhrase(options.phrases)) >= 0 || !isEnglish(description)) return;
    report({
      span: data.spanOf('description'),
      identity: '',
      message: 'The description does not say when to use the skill, so the model may pass it over.',
      help: 'Add a sentence such as "Use when the user asks for ...".',
    });
  },
});
