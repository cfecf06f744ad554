import type { Severity } from '../base/severity.js';
import type { Rule } from '../rules/rule.js';

/** `on` keeps the levels that the rule gives its own findings. */
export type Level = Severity | 'on' | 'off';

/** A level, or a map of options that may hold one as `severity`. */
export type RuleSetting = Level | ({ severity?: Level } & Record<string, unknown>);

/** By rule id, `family.*` or `*`. */
export type RuleSettings = Readonly<Record<string, RuleSetting>>;

export interface Preset {
  name: string;
  summary: string;
  rules: RuleSettings;
  /** Frontmatter keys that the policy defines. */
  fields?: readonly string[];
  /** Checks that only this preset needs. They exist only while it is in use. */
  ownRules?: readonly Rule[];
}

export function setAll(ids: string, setting: RuleSetting): RuleSettings {
  return Object.fromEntries(
    ids
      .trim()
      .split(/\s+/)
      .map((id) => [id, setting]),
  );
}

export const SEMVER = {
  type: 'string',
  pattern: String.raw`^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(-[0-9A-Za-z.-]+)?(\+[0-9A-Za-z.-]+)?$`,
  expects: 'a semantic version such as "1.0.0"',
};

export const TEXT = { type: 'string' };
export const TEXTS = { type: 'array', items: TEXT };
