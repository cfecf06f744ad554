import { groupBy, unique } from '../base/collections.js';
import { formatNumber, joinWords, plural } from '../base/words.js';
import type { SkillReport } from '../engine/verdicts.js';
import type { HostVerdict } from '../hosts/effects.js';
import type { HostId } from '../hosts/host.js';
import { defuseCommands, forTerminal } from './escape.js';
import { pad, shorten, type Terminal, widthOf, wrap } from './terminal.js';

export interface SkillTableOptions extends Terminal {
  hosts: readonly HostId[];
  /** Give every skill a row, however many there are. */
  verbose: boolean;
}

type Verdict = HostVerdict['verdict'];

/** The columns to the right of the tokens. */
interface Layout {
  headings: string[];
  cellsOf(skill: SkillReport): { text: string; verdict?: Verdict }[];
  reasonsOf(skill: SkillReport): string[];
}

const WIDEST_NAME = 36;
const NARROWEST_NAME = 20;
const CELL_WIDTH = 7;
const GAP = '  ';
const INDENT = '    ';
// Past this many sound skills, only the costliest get a row.
const MOST_SOUND = 20;
const COSTLIEST = 5;

/** Each reason once, with the hosts that it applies to. */
export function reasonsOf({ hosts, unchecked }: SkillReport): string[] {
  if (unchecked) return [`not checked: ${unchecked}`];
  const byReason = groupBy(Object.entries(hosts), ([, { reason }]) => reason);
  return [...byReason].flatMap(([reason, entries]) =>
    reason ? `${entries.map(([host]) => host).join(', ')}: ${reason}` : [],
  );
}

const verdictsOf = ({ hosts }: SkillReport): Verdict[] => Object.values(hosts).map(({ verdict }) => verdict);

function worstOf(skill: SkillReport): Verdict | undefined {
  return (['refused', 'misread', 'loads'] as const).find((verdict) => verdictsOf(skill).includes(verdict));
}

function columnPerHost(hosts: readonly HostId[]): Layout {
  return {
    headings: hosts.map((host) => pad(host, CELL_WIDTH)),
    cellsOf: (skill) =>
      hosts.map((host) => ({ text: skill.hosts[host]?.verdict ?? '?', verdict: skill.hosts[host]?.verdict })),
    reasonsOf,
  };
}

/** For a narrow terminal. The lines below a row say which hosts its verdict is for. */
const ONE_COLUMN: Layout = {
  headings: [pad('hosts', CELL_WIDTH)],
  cellsOf: (skill) => [{ text: worstOf(skill) ?? '?', verdict: worstOf(skill) }],
  reasonsOf(skill) {
    if (skill.unchecked) return reasonsOf(skill);
    const troubled = Object.entries(skill.hosts).filter(([, { verdict }]) => verdict !== 'loads');
    return unique(
      [...groupBy(troubled, ([, { verdict, reason }]) => `${verdict} ${reason}`).values()].map((entries) => {
        const { verdict, reason } = entries[0][1];
        return `${verdict} by ${entries.map(([host]) => host).join(', ')}: ${reason}`;
      }),
    );
  },
};

const widthBesideName = ({ headings }: Layout): number =>
  headings.reduce((sum, { length }) => sum + GAP.length + length, 2 * (GAP.length + CELL_WIDTH));

function formatRows(skills: SkillReport[], options: SkillTableOptions): string[] {
  const { colors, hosts, columns = Number.POSITIVE_INFINITY } = options;
  const longest = skills.reduce((widest, { name }) => Math.max(widest, widthOf(forTerminal(name))), 'skill'.length);
  const wide = columnPerHost(hosts);
  const layout = widthBesideName(wide) + Math.min(longest, NARROWEST_NAME) <= columns ? wide : ONE_COLUMN;
  const nameWidth = Math.max('skill'.length, Math.min(longest, WIDEST_NAME, columns - widthBesideName(layout)));
  const paint = { loads: colors.green, misread: colors.yellow, refused: colors.red };
  const line = (name: string, numbers: string[], cells: string[]): string =>
    [
      pad(shorten(forTerminal(name), nameWidth), nameWidth),
      ...numbers.map((each) => each.padStart(CELL_WIDTH)),
      ...cells,
    ]
      .join(GAP)
      .trimEnd();
  const rows = skills.flatMap((skill) => {
    const cells = layout.cellsOf(skill).map(({ text, verdict }, index) => {
      const padding = ' '.repeat((layout.headings[index] as string).length - text.length);
      return (verdict ? paint[verdict](text) : text) + padding;
    });
    const reasons = layout.reasonsOf(skill);
    const details = (reasons.length > 0 ? [skill.file, ...reasons] : [])
      .flatMap((text) => wrap(forTerminal(text), columns - INDENT.length))
      .map((text) => colors.dim(INDENT + text));
    return [line(skill.name, [skill.tokens.listing, skill.tokens.loaded].map(formatNumber), cells), ...details];
  });
  return [colors.bold(line('skill', ['listing', 'loaded'], layout.headings)), ...rows];
}

export function formatSkillTable(skills: SkillReport[], options: SkillTableOptions): string {
  const { hosts, verbose, columns } = options;
  const withWorst = (verdict: Verdict | undefined): SkillReport[] => skills.filter((each) => worstOf(each) === verdict);
  const sound = withWorst('loads');
  const isFolded = !verbose && sound.length > MOST_SOUND;
  const shown = isFolded
    ? sound.toSorted((left, right) => right.tokens.loaded - left.tokens.loaded).slice(0, COSTLIEST)
    : sound;
  const listing = skills.reduce((sum, { tokens }) => sum + tokens.listing, 0);
  const where = hosts.length > 3 ? 'every host' : joinWords(hosts);
  const footer = [
    ...(isFolded
      ? [`… and ${formatNumber(sound.length - shown.length)} smaller skills that load. --verbose shows them.`]
      : []),
    '',
    `${formatNumber(sound.length)} of ${plural(skills.length, 'skill')} load in ${where}. Tokens are estimates; the listing costs about ${formatNumber(listing)} in every conversation.`,
  ];
  const rows = formatRows(
    [...withWorst('refused'), ...withWorst('misread'), ...withWorst(undefined), ...shown],
    options,
  );
  return defuseCommands(`${[...rows, ...footer.flatMap((text) => wrap(text, columns))].join('\n')}\n`);
}
