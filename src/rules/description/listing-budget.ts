import { groupBy } from '../../base/collections.js';
import { countCharacters, formatNumber, plural } from '../../base/words.js';
import { listedText } from '../../model/tokens.js';
import { defineRule } from '../rule.js';
import { skill, withOptions } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';
import { installKey, isLive } from '../shared/together.js';

export default defineRule({
  id: 'description.listing-budget',
  severity: 'info',
  options: { maxCharacters: 8000 },
  docs: {
    summary: 'The descriptions of one plugin or project together overflow the skill listing.',
    why: 'Claude Code gives the listing 1% of the context window, and drops descriptions beyond that.',
    source: SOURCES.skills,
    bad: withOptions(skill(), { maxCharacters: 50 }),
    good: withOptions(skill({ fields: 'disable-model-invocation: true' }), { maxCharacters: 50 }),
  },
  project({ skills }, { report, options, isIgnored }) {
    const listed = skills.filter((each) => isLive(each) && !each.isManualOnly && !isIgnored(each.path));
    for (const together of groupBy(listed, installKey).values()) {
      const sizes = together.map((each) => countCharacters(listedText(each)));
      const total = sizes.reduce((sum, size) => sum + size, 0);
      if (total <= options.maxCharacters) continue;
      const [first] = together;
      report({
        file: first.plugin?.manifest ?? first.file,
        message: `The descriptions of these ${plural(together.length, 'skill')} add up to ${formatNumber(total)} characters, over ${formatNumber(options.maxCharacters)}. Installed together, some lose their description in the listing.`,
        help: 'Shorten them, split the collection, or make rarely used skills manual-only.',
      });
    }
  },
});
