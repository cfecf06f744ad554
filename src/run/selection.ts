import { UsageError } from '../base/errors.js';
import { matchesRule, unknownRuleMessage } from '../config/check-rules.js';
import { type Config, settingsOf } from '../config/config.js';
import type { LintOptions } from './options.js';

type Selection = Pick<LintOptions, 'select' | 'skip'>;

/**
 * Whether a rule's findings are reported. The other rules still run, so that the secrets which they find stay
 * masked, and their exceptions do not look unused.
 */
export function isSelected(ruleId: string, { select = [], skip = [] }: Selection): boolean {
  const names = (patterns: readonly string[]): boolean => patterns.some((pattern) => matchesRule(pattern, ruleId));
  // An id is more specific than a family.
  if (select.includes(ruleId) && !skip.includes(ruleId)) return true;
  return (select.length === 0 || names(select)) && !names(skip);
}

export function checkSelection({ rules }: Config, { select = [], skip = [] }: Selection): void {
  const unknown = [...select, ...skip].find((pattern) => !rules.some(({ id }) => matchesRule(pattern, id)));
  if (unknown !== undefined) throw new UsageError(unknownRuleMessage(unknown, rules));
}

/** Turns on the rules that are off but were selected by their id. */
export function withSelectedRules(config: Config, { select = [] }: Selection): Config {
  const wanted = config.rules.filter((rule) => select.includes(rule.id) && !settingsOf(config, rule)().enabled);
  if (wanted.length === 0) return config;
  const rules = Object.fromEntries(wanted.map(({ id }) => [id, 'on'] as const));
  return { ...config, layers: [...config.layers, { source: '--select', rules }] };
}
