import { findMismatches } from '../../schema/explain.js';
import validateFields from '../plugin/fields.schema.yml';
import { ENTRY_ONLY_KEYS } from '../plugin/schema.js';
import { defineRule } from '../rule.js';
import { marketplace } from '../shared/examples.js';
import { mismatchProblem, unknownKeyProblem } from '../shared/mismatch.js';
import { SOURCES } from '../shared/sources.js';
import validateEntry from './entry.schema.yml';
import validateMarketplace from './marketplace.schema.yml';

export const REFUSES_MARKETPLACE = 'Claude Code refuses the whole marketplace.';
export const CANNOT_INSTALL = 'Claude Code cannot install this plugin.';

export default defineRule({
  id: 'marketplace.schema',
  severity: 'error',
  docs: {
    summary: 'A field of `marketplace.json` or of an entry is missing or has the wrong type.',
    source: SOURCES.marketplaces,
    bad: marketplace({ author: 'Example Team' }),
    good: marketplace({ author: { name: 'Example Team' } }),
  },
  marketplace({ file: { data }, format, entries }, { report, known }) {
    if (format !== 'claude' || !data) return;
    const inEntries = entries.flatMap(({ path }) => [
      ...findMismatches(validateFields, data, path, ENTRY_ONLY_KEYS),
      ...findMismatches(validateEntry, data, path),
    ]);
    for (const mismatch of [...findMismatches(validateMarketplace, data), ...inEntries]) {
      const key = String(mismatch.path.at(-1));
      const isEntry = mismatch.path[0] === 'plugins' && mismatch.path.length > 1;
      if (mismatch.kind !== 'unknown')
        report(mismatchProblem(mismatch, isEntry ? CANNOT_INSTALL : REFUSES_MARKETPLACE));
      else if (!known.fields.includes(key)) report(unknownKeyProblem(mismatch));
    }
  },
});
