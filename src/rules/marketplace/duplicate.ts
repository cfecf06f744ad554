import { groupBy } from '../../base/collections.js';
import { quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { marketplace } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const ENTRY = { name: 'release-kit', source: './release-kit' };

export default defineRule({
  id: 'marketplace.duplicate',
  severity: 'error',
  docs: {
    summary: 'Two entries have one name.',
    source: SOURCES.marketplaces,
    bad: marketplace({}, { plugins: [ENTRY, ENTRY] }),
    good: marketplace({}),
  },
  marketplace({ entries, file }, { report }) {
    for (const [name, [first, ...others]] of groupBy(entries, (entry) => entry.name)) {
      for (const { data, path } of name === undefined ? [] : others) {
        const line = file.source.lineAt(data.spanOf(...first.path, 'name').start);
        const message = `${quote(name)} is already listed at line ${line}. Only one of the two can be installed.`;
        report({ span: data.spanOf(...path, 'name'), message, help: 'Rename or remove one.' });
      }
    }
  },
});
