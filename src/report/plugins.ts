import { groupBy } from '../base/collections.js';
import { formatNumber, joinWords, plural } from '../base/words.js';
import type { PluginReport, PluginVerdict } from '../engine/plugin-verdicts.js';
import type { HostId } from '../hosts/host.js';
import { HOSTS, PLUGIN_HOSTS } from '../hosts/index.js';
import { defuseCommands, forTerminal } from './escape.js';
import { pad, shorten, type Terminal, widthOf, wrap } from './terminal.js';

export interface PluginTableOptions extends Terminal {
  /** Give every plugin a row, and say what hosts that are no targets lose too. */
  verbose: boolean;
}

const WIDEST_NAME = 36;
const NARROWEST_NAME = 12;
const CELL_WIDTH = 'installs'.length;
const GAP = '  ';
const INDENT = '    ';
// Past this many plugins that their targets install whole, those get no row.
const MOST_SOUND = 20;

const verdictsOf = ({ hosts }: PluginReport): [string, PluginVerdict][] => Object.entries(hosts);
const isSound = (plugin: PluginReport): boolean =>
  verdictsOf(plugin).every(([, { verdict, isTarget }]) => verdict === 'installs' || !isTarget);

/** Each reason once, with the one file or the number of parts that it costs. */
function lossesOf({ reason, lost }: PluginVerdict): string[] {
  if (reason) return [`refused. ${reason}`];
  return [...groupBy(lost, (part) => `${part.kind} ${part.reason}`).values()].map((parts) => {
    const [{ kind, file, reason: why }] = parts;
    if (kind === 'path') return why;
    const where = parts.every((part) => part.file === file) ? ` (${file})` : '';
    return `${plural(parts.length, kind.replace('-', ' '))}${where}. ${why}`;
  });
}

function detailsOf(plugin: PluginReport, showsAll: boolean): string[] {
  const losses = verdictsOf(plugin)
    .filter(([, { isTarget }]) => isTarget || showsAll)
    .flatMap(([host, verdict]) => lossesOf(verdict).map((text) => ({ host, text })));
  return [...groupBy(losses, ({ text }) => text)].map(
    ([text, same]) => `${same.map(({ host }) => host).join(', ')}: ${text}`,
  );
}

function formatRows(plugins: PluginReport[], hosts: HostId[], showsAll: boolean, terminal: Terminal): string[] {
  const { colors, columns = Number.POSITIVE_INFINITY } = terminal;
  const paint = { installs: colors.green, partial: colors.yellow, refused: colors.red };
  const room = hosts.reduce((left, host) => left - GAP.length - Math.max(host.length, CELL_WIDTH), columns);
  const longest = plugins.reduce((widest, { name }) => Math.max(widest, widthOf(forTerminal(name))), 'plugin'.length);
  const isNarrow = room < Math.min(longest, NARROWEST_NAME);
  const nameWidth = Math.min(longest, WIDEST_NAME, isNarrow ? columns : room);
  const below = (texts: string[]): string[] =>
    texts.flatMap((text) => wrap(forTerminal(text), columns - INDENT.length)).map((text) => colors.dim(INDENT + text));
  const line = (name: string, cellOf: (host: HostId) => keyof typeof paint | HostId | '-'): string => {
    const cells = (isNarrow ? [] : hosts).map((host) => {
      const text = cellOf(host);
      const painted = text in paint ? paint[text as keyof typeof paint](text) : text;
      return painted + ' '.repeat(Math.max(host.length, CELL_WIDTH) - text.length);
    });
    return [pad(shorten(forTerminal(name), nameWidth), nameWidth), ...cells].join(GAP).trimEnd();
  };
  const rows = plugins.flatMap((plugin) => {
    const inWords = [...groupBy(verdictsOf(plugin), ([, { verdict }]) => verdict)].map(
      ([verdict, same]) => `${verdict}: ${same.map(([host]) => host).join(', ')}`,
    );
    const details = [...(isNarrow ? inWords : []), ...detailsOf(plugin, showsAll)];
    return [line(plugin.name, (host) => plugin.hosts[host]?.verdict ?? '-'), ...below(details)];
  });
  return [colors.bold(line('plugin', (host) => host)), ...rows];
}

/** Empty when no host reads any of the plugins. */
export function formatPluginTable(plugins: PluginReport[], options: PluginTableOptions): string {
  const hosts = PLUGIN_HOSTS.filter((host) => plugins.some((plugin) => plugin.hosts[host]));
  if (hosts.length === 0) return '';
  const sound = plugins.filter(isSound);
  const isFolded = !options.verbose && sound.length > MOST_SOUND;
  const shown = [...plugins.filter((plugin) => !isSound(plugin)), ...(isFolded ? [] : sound)];
  const unmeasured = hosts.filter((host) => !HOSTS[host].measuredOn);
  const footer = [
    ...(isFolded ? [`… and ${formatNumber(sound.length)} plugins that install whole. --verbose shows them.`] : []),
    '',
    `Whole in every host that they are made for: ${formatNumber(sound.length)} of ${plural(plugins.length, 'plugin')}.`,
    ...(unmeasured.length > 0
      ? [`The verdicts for ${joinWords(unmeasured)} come from its published schemas, and were not measured.`]
      : []),
  ];
  const rows = formatRows(shown, hosts, options.verbose || plugins.length <= MOST_SOUND, options);
  return defuseCommands(`${[...rows, ...footer.flatMap((text) => wrap(text, options.columns))].join('\n')}\n`);
}
