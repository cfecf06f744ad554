import { once } from '../base/lazy.js';
import type { Severity } from '../base/severity.js';
import type { Span } from '../base/span.js';
import type { HostId } from '../hosts/host.js';
import type { RuleSetting, RuleSettings } from '../presets/preset.js';
import { familyOf, type KnownNames, type Rule } from '../rules/rule.js';

export interface Layer {
  /** A preset's name or a config file's path. */
  source: string;
  rules: RuleSettings;
  /** Set for an override, which applies to some files only. */
  override?: { globs: string[]; covers(path: string): boolean };
}

export interface Allowance {
  rule: string;
  /** From the root of the tree. */
  file: string;
  reason: string;
  contains?: string;
  fingerprint?: string;
  /** Where the entry is written, when that is in the tree. */
  origin?: { path: string; span: Span };
}

export interface Config {
  /** The folder of the config file in the tree, or the root. */
  folder: string;
  /** The text of every file that was read, by path. */
  sources: Map<string, string>;
  rules: Rule[];
  layers: Layer[];
  hosts?: HostId[];
  ignore: { globs: string[]; covers(path: string): boolean }[];
  known: KnownNames;
  allow: Allowance[];
}

export interface Setting {
  enabled: boolean;
  /** The level that replaces those the rule gives its findings. */
  severity?: Severity;
  options: object;
  /** The last layer that changed it. */
  source: string;
}

function apply(rule: Rule, current: Setting, given: RuleSetting, source: string, byWildcard: boolean): Setting {
  const { severity: level, ...options } = typeof given === 'string' ? { severity: given } : given;
  // A wildcard sets levels, but does not wake the rules that are off by default.
  const enabled = level !== 'off' && (!byWildcard || current.enabled || !rule.off);
  const severity = level === 'on' || level === 'off' ? undefined : (level ?? current.severity);
  const hasOptions = Object.keys(options).length > 0;
  const merged = hasOptions
    ? (rule.combine?.(current.options, options) ?? { ...current.options, ...options })
    : current.options;
  return { enabled, severity, options: merged, source };
}

function settle(rule: Rule, layers: Layer[]): Setting {
  let setting: Setting = { enabled: !rule.off, options: rule.options ?? {}, source: 'recommended' };
  for (const { rules, source } of layers) {
    for (const key of ['*', `${familyOf(rule.id)}.*`, rule.id]) {
      const given = rules[key];
      if (given !== undefined) setting = apply(rule, setting, given, source, key !== rule.id);
    }
  }
  return setting;
}

/** Gives a rule's setting for a file, or without one its setting before any override. */
export function settingsOf({ layers }: Config, rule: Rule): (path?: string) => Setting {
  const keys = ['*', `${familyOf(rule.id)}.*`, rule.id];
  const relevant = layers.filter(({ rules }) => keys.some((key) => key in rules));
  if (!relevant.some(({ override }) => override)) return once(() => settle(rule, relevant));
  const cache = new Map<string, Setting>();
  return (path?: string): Setting => {
    const applies = relevant.map(({ override }) => !override || (path !== undefined && override.covers(path)));
    const key = applies.join();
    if (!cache.has(key))
      cache.set(
        key,
        settle(
          rule,
          relevant.filter((_, index) => applies[index]),
        ),
      );
    return cache.get(key) as Setting;
  };
}

export function levelOf(rule: Rule, { enabled, severity }: Setting): Severity | 'off' {
  return enabled ? (severity ?? rule.severity) : 'off';
}

export function isIgnored({ ignore }: Config, path: string): boolean {
  return ignore.some(({ covers }) => covers(path));
}
