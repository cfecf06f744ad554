import { groupBy } from '../base/collections.js';
import { formatNumber, plural } from '../base/words.js';
import type { SkillReport } from '../engine/verdicts.js';
import { MEASURED_HOSTS } from '../hosts/index.js';
import { forTerminal } from './escape.js';
import { pad, type Terminal, widthOf } from './terminal.js';

const WIDEST_NAME = 36;

/** Each reason once, with the hosts that it applies to. */
export function reasonsOf({ hosts, unchecked }: SkillReport): string[] {
  if (unchecked) return [`not checked: ${unchecked}`];
  const byReason = groupBy(Object.entries(hosts), ([, { reason }]) => reason);
  return [...byReason].flatMap(([reason, entries]) =>
    reason ? `${entries.map(([host]) => host).join(', ')}: ${reason}` : [],
  );
}

export function formatSkillTable(skills: SkillReport[], { colors }: Terminal): string {
  const nameOf = ({ name }: SkillReport): string =>
    forTerminal(name.length > WIDEST_NAME ? `${name.slice(0, WIDEST_NAME - 1)}…` : name);
  const nameWidth = skills.reduce((widest, skill) => Math.max(widest, widthOf(nameOf(skill))), 5);
  const paint = { loads: colors.green, misread: colors.yellow, refused: colors.red };
  const hostWidth = (host: string): number => Math.max(host.length, 7);
  const line = (name: string, listing: string, loaded: string, cells: string[]): string =>
    [pad(name, nameWidth), listing.padStart(7), loaded.padStart(7), ...cells].join('  ').trimEnd();
  const rows = skills.flatMap((skill) => {
    const cells = MEASURED_HOSTS.map((host) => {
      const verdict = skill.hosts[host]?.verdict;
      return verdict ? paint[verdict](pad(verdict, hostWidth(host))) : pad('?', hostWidth(host));
    });
    const reasons = reasonsOf(skill);
    const details =
      reasons.length > 0 ? [skill.file, ...reasons].map((text) => colors.dim(`    ${forTerminal(text)}`)) : [];
    return [
      line(nameOf(skill), formatNumber(skill.tokens.listing), formatNumber(skill.tokens.loaded), cells),
      ...details,
    ];
  });
  const green = skills.filter(
    ({ hosts, unchecked }) => !unchecked && Object.values(hosts).every(({ verdict }) => verdict === 'loads'),
  );
  const listing = skills.reduce((sum, { tokens }) => sum + tokens.listing, 0);
  const header = colors.bold(
    line(
      'skill',
      'listing',
      'loaded',
      MEASURED_HOSTS.map((host) => pad(host, hostWidth(host))),
    ),
  );
  const footer = `${green.length} of ${plural(skills.length, 'skill')} load in every host. Tokens are estimates; the listing costs about ${formatNumber(listing)} in every conversation.`;
  return `${[header, ...rows, '', footer].join('\n')}\n`;
}
