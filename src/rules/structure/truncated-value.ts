import { quote } from '../../base/words.js';
import { AGENT_FIELDS, SKILL_FIELDS } from '../../hosts/names.js';
import type { HostQuirk } from '../../hosts/quirks.js';
import { defineRule } from '../rule.js';
import { described } from '../shared/examples.js';
import { type QuirkReport, quirkProblem } from '../shared/impact.js';

const isOwnField = (key: string | undefined): boolean =>
  key !== undefined && ![...SKILL_FIELDS, ...AGENT_FIELDS].includes(key);

function reportOf({ kind, key = 'value', detail, repair, traits }: HostQuirk): QuirkReport | undefined {
  const help = `Put the ${key} in quotes.`;
  const shorten = ['cut', `the ${key} there`] as const;
  const omit = ['leave', 'that word out'] as const;
  if (kind === 'hash') {
    const cause = `Unquoted " #" starts a comment, so ${quote(detail)} is not part of the ${key}.`;
    const common = { cause, phrases: { misreads: shorten, drops: shorten } };
    // With a space after it, it may well be meant as a comment.
    if (repair?.safe) return { ...common, help, otherwise: 'warning' };
    return { ...common, help: `${help} If it is a comment, give it a line of its own.`, severity: 'warning' };
  }
  if (kind === 'anchor' || kind === 'tag') {
    const cause = `YAML reads the leading ${quote(detail)} as ${kind === 'tag' ? 'a tag' : 'an anchor'}, not as text.`;
    return { cause, help, phrases: { misreads: omit, drops: omit }, otherwise: 'warning' };
  }
  if (kind !== 'dashes') return undefined;
  const stop = ['stop', 'reading there, and anything after it is lost'] as const;
  // Nothing is lost but the rest of a field that no host reads.
  const isUnread = !traits.includes('starts-quoted') && isOwnField(detail);
  return {
    ...(isUnread && { certainty: 'possible' }),
    cause: '"---" inside the frontmatter looks like its end.',
    help: 'Use a dash character or a comma instead.',
    phrases: { misreads: stop, drops: stop },
  };
}

export default defineRule({
  id: 'structure.truncated-value',
  severity: 'error',
  fixable: true,
  docs: {
    summary: 'Valid YAML loses text: at " #", a leading "&" or "!", or "---".',
    why: 'Nothing fails, but the model sees only part of the description. A comment after two spaces counts as meant. Dashes in the last field are an info when no host reads that field.',
    bad: described('Drafts release notes. Use when asked to post in #announcements.'),
    good: described('"Drafts release notes. Use when asked to post in #announcements."'),
  },
  component(component, { report }) {
    for (const quirk of component.quirks) {
      const details = reportOf(quirk);
      report(details && quirkProblem(component, quirk, { ...details, repairTitle: 'Quote the value' }));
    }
  },
});
