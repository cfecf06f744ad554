import { quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { skill } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

export default defineRule({
  id: 'security.side-effects',
  severity: 'info',
  options: { verbs: ['deploy', 'publish', 'send', 'delete', 'destroy'] },
  docs: {
    summary: 'A skill deploys, publishes, sends or deletes, and the model may invoke it unasked.',
    limits: 'It goes by the first word of the name and of the description.',
    source: SOURCES.skills,
    bad: skill({ name: 'publish-release' }),
    good: skill({ name: 'publish-release', fields: 'disable-model-invocation: true' }),
  },
  skill({ data, name, description = '', isManualOnly }, { report, options }) {
    const openings = [name.split('-')[0], /^\w+/.exec(description)?.[0].toLowerCase()];
    const verb = options.verbs.find((each) =>
      openings.some((word) => word === each || word === `${each}s` || word === `${each}es`),
    );
    if (!data || !verb || isManualOnly) return;
    const message = `This skill can ${quote(verb)}, and the model may start it without being asked.`;
    report({ span: data.spanOf('name'), identity: verb, message, help: 'Add "disable-model-invocation: true".' });
  },
});
