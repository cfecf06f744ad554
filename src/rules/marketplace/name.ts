import { quote } from '../../base/words.js';
import { RESERVED_MARKETPLACES } from '../../hosts/names.js';
import { defineRule } from '../rule.js';
import { marketplace } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';
import { isByAnthropic } from '../shared/vendor.js';
import { CANNOT_INSTALL, REFUSES_MARKETPLACE } from './schema.js';

const ID = /^[A-Za-z\d][\w.-]*$/;
const LOOKS_OFFICIAL = /official[-_.]?(?:claude|anthropic)|(?:claude|anthropic)[-_.]?official/i;
const HELP = 'Use letters, digits, ".", "_" and "-".';

export default defineRule({
  id: 'marketplace.name',
  severity: 'error',
  options: { reserved: RESERVED_MARKETPLACES },
  docs: {
    summary: 'A marketplace or entry name is malformed, reserved, or looks official.',
    why: "Claude Code's own validator passes a reserved name, and adding the marketplace then fails.",
    source: SOURCES.marketplaces,
    bad: marketplace({}, { name: 'agent-skills' }),
    good: marketplace({}),
  },
  marketplace({ file: { data }, format, entries }, { report, options }) {
    if (format !== 'claude' || !data) return;
    const name = data.text('name');
    if (name && !ID.test(name)) {
      report({
        span: data.spanOf('name'),
        message: `The name ${quote(name)} cannot be part of a plugin id. ${REFUSES_MARKETPLACE}`,
        help: HELP,
      });
    } else if (
      name &&
      (options.reserved.includes(name) || LOOKS_OFFICIAL.test(name)) &&
      !isByAnthropic(data, 'owner')
    ) {
      const message = `The name ${quote(name)} is reserved for Anthropic's own marketplaces. ${REFUSES_MARKETPLACE}`;
      report({ span: data.spanOf('name'), message, help: 'Name it after your team or project.' });
    }
    for (const entry of entries) {
      if (!entry.name || ID.test(entry.name)) continue;
      report({
        span: data.spanOf(...entry.path, 'name'),
        message: `The name ${quote(entry.name)} cannot be part of a plugin id. ${CANNOT_INSTALL}`,
        help: HELP,
      });
    }
  },
});
