import { quote } from '../../base/words.js';
import { RESERVED_MARKETPLACES } from '../../hosts/names.js';
import type { Reading } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { marketplace } from '../shared/examples.js';
import { nameFlaw } from '../shared/field-flaws.js';
import { type Check, type Flaw, readingsIn, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';
import { isByAnthropic } from '../shared/vendor.js';

const LOOKS_OFFICIAL = /official[-_.]?(?:claude|anthropic)|(?:claude|anthropic)[-_.]?official/i;

function vendorFlaw({ role, file: { data } }: Reading, reserved: readonly string[]): Flaw | undefined {
  const name = role === 'marketplace' && data?.text('name');
  if (!data || !name || !(reserved.includes(name) || LOOKS_OFFICIAL.test(name)) || isByAnthropic(data, 'owner'))
    return undefined;
  const cause = `The name ${quote(name)} is reserved for Anthropic's own marketplaces.`;
  return { words: ['vendor-name'], span: data.spanOf('name'), cause, help: 'Name it after your team or project.' };
}

const checksWith = (reserved: readonly string[]): Check[] => [
  {
    roles: ['marketplace', 'entry'],
    find: (reading) => [nameFlaw(reading) ?? vendorFlaw(reading, reserved) ?? []].flat(),
  },
];

export const checks: Check[] = checksWith(RESERVED_MARKETPLACES);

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
  marketplace({ file }, context) {
    reportFlaws(context, checksWith(context.options.reserved), readingsIn(context.project, file));
  },
});
