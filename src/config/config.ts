import { once } from '../base/lazy.js';
import type { Severity } from '../base/severity.js';
import type { Span } from '../base/span.js';
import type { HostId } from '../hosts/host.js';
import type { RuleSetting, RuleSettings } from '../presets/preset.js';
import { familyOf, type KnownNames, type Rule } from '../rules/rule.js';

/** Where something is written in a config file of the linted tree. */
export interface Origin {
  path: string;
  span: Span;
}

export interface Layer {
  /** A preset's name or a config file's path. */
  source: string;
  rules: RuleSettings;
  /** Set for an override, which applies to some files only. */
  override?: { globs: string[]; covers(path: string): boolean; origin?: Origin };
}

export interface Allowance {
  rule: string;
  /** From the root of the tree. */
  file: string;
  reason: string;
  contains?: string;
  fingerprint?: string;
  origin?: Origin;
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

const NO_OPTIONS = {};

function apply(rule: Rule, current: Setting, given: RuleSetting, source: string, byWildcard: boolean): Setting {
  const { severity: level, ...options } = typeof given === 'string' ? { severity: given } : given;
  // A rule that is off by default is turned on only by its own id.
  const enabled = level !== 'off' && (!byWildcard || current.enabled || !rule.off);
  const severity = level === 'on' || level === 'off' ? undefined : (level ?? current.severity);
  const hasOptions = Object.keys(options).length > 0;
  const merged = hasOptions
    ? (rule.combine?.(current.options, options) ?? { ...current.options, ...options })
    : current.options;
  return { enabled, severity, options: merged, source };
}

/** The keys that can set a rule, the weakest first. */
const keysOf = ({ id }: Rule): string[] => ['*', `${familyOf(id)}.*`, id];

const layersFor = ({ layers }: Config, rule: Rule): Layer[] =>
  layers.filter(({ rules }) => keysOf(rule).some((key) => key in rules));

function settle(rule: Rule, layers: Layer[]): Setting {
  let setting: Setting = { enabled: !rule.off, options: rule.options ?? NO_OPTIONS, source: 'recommended' };
  for (const { rules, source } of layers) {
    for (const key of keysOf(rule)) {
      const given = rules[key];
      if (given !== undefined) setting = apply(rule, setting, given, source, key !== rule.id);
    }
  }
  return setting;
}

/** Whether an override gives the rule another setting in some files. */
export function isOverridden(config: Config, rule: Rule): boolean {
  return layersFor(config, rule).some(({ override }) => override);
}

/** Gives a rule's setting for a file, or without one its setting before any override. */
export function settingsOf(config: Config, rule: Rule): (path?: string) => Setting {
  const layers = layersFor(config, rule);
  if (!isOverridden(config, rule)) return once(() => settle(rule, layers));
  const cache = new Map<string, Setting>();
  return (path?: string): Setting => {
    const applies = layers.map(({ override }) => !override || (path !== undefined && override.covers(path)));
    const key = applies.join();
    const setting =
      cache.get(key) ??
      settle(
        rule,
        layers.filter((_, index) => applies[index]),
      );
    cache.set(key, setting);
    return setting;
  };
}

export function levelOf(rule: Rule, { enabled, severity }: Setting): Severity | 'off' {
  return enabled ? (severity ?? rule.severity) : 'off';
}

export function isIgnored({ ignore }: Config, path: string): boolean {
  return ignore.some(({ covers }) => covers(path));
}
