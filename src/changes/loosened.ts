import { groupBy } from '../base/collections.js';
import { isAtLeast } from '../base/severity.js';
import { joinSome, joinWords, plural } from '../base/words.js';
import { type Allowance, type Config, levelOf, settingsOf } from '../config/config.js';
import type { Baseline } from './baseline.js';

/** What decides which findings count. */
export interface Gate {
  config: Config;
  baseline?: Baseline;
}

function added<T>(before: readonly T[], after: readonly T[], keyOf: (item: T) => unknown = (item) => item): T[] {
  const known = groupBy(before, (item) => JSON.stringify(keyOf(item)));
  return after.filter((item) => known.get(JSON.stringify(keyOf(item)))?.pop() === undefined);
}

export function newAllowances(before: Config, after: Config): Allowance[] {
  return added(before.allow, after.allow, (each) => [each.rule, each.file, each.contains, each.fingerprint]);
}

function ruleChanges(before: Config, after: Config): string[] {
  const changes = before.rules.flatMap((rule) => {
    const old = settingsOf(before, rule)();
    const now = after.rules.includes(rule) ? settingsOf(after, rule)() : { ...old, enabled: false };
    const [was, is] = [levelOf(rule, old), levelOf(rule, now)];
    if (was === 'off') return [];
    if (is === 'off' || !isAtLeast(is, was)) return { id: rule.id, change: `lowered to ${is}` };
    return JSON.stringify(old.options) === JSON.stringify(now.options)
      ? []
      : { id: rule.id, change: 'given other options' };
  });
  return [...groupBy(changes, ({ change }) => change)].map(
    ([change, rules]) =>
      `${joinSome(
        rules.map(({ id }) => id),
        12,
      )}: ${change}`,
  );
}

/** Each way in which the head's config and baseline may let through what the base's would not. */
export function findLoosened(base: Gate, head: Gate): string[] {
  const [before, after] = [base.config, head.config];
  const globs = ({ ignore, folder }: Config): string[] =>
    ignore.flatMap((each) => each.globs.map((glob) => (folder ? `${folder}/${glob}` : glob)));
  const overrides = ({ layers }: Config): string[] =>
    layers.flatMap(({ override, rules }) => (override ? `${joinWords(override.globs)}: ${JSON.stringify(rules)}` : []));
  const names = ({ known }: Config): string[] => Object.values(known).flat();
  const entries = added(base.baseline?.entries ?? [], head.baseline?.entries ?? [], (entry) => [
    entry.file,
    entry.fingerprint,
    entry.severity,
  ]);
  const narrowed =
    after.hosts !== undefined && (before.hosts === undefined || added(after.hosts, before.hosts).length > 0);
  return [
    ...ruleChanges(before, after),
    ...added(globs(before), globs(after)).map((glob) => `now ignores ${glob}`),
    ...added(globs(after), globs(before))
      .filter((glob) => glob.includes('!'))
      .map((glob) => `no longer has the exception ${glob}`),
    ...added(overrides(before), overrides(after)).map((override) => `new override for ${override}`),
    ...added(overrides(after), overrides(before)).map((override) => `removed override for ${override}`),
    ...newAllowances(before, after).map(({ rule, file, reason }) => `now allows ${rule} in ${file} (${reason})`),
    ...added(names(before), names(after)).map((name) => `now accepts the name ${name}`),
    ...(narrowed ? [`hosts are now only ${joinWords(after.hosts ?? [])}`] : []),
    ...[...groupBy(entries, ({ rule }) => rule)].map(
      ([rule, { length }]) => `${plural(length, 'new baseline entry', 'new baseline entries')} for ${rule}`,
    ),
  ];
}
