import { entriesOf, isRecord, unique } from '../base/collections.js';
import { messageOf } from '../base/errors.js';
import { oncePer } from '../base/lazy.js';
import { didYouMean } from '../base/suggest.js';
import { quote, sentences } from '../base/words.js';
import type { DataPath } from '../parse/data.js';
import { PRESETS } from '../presets/index.js';
import { familyOf, type Rule } from '../rules/rule.js';
import { compileSchema } from '../schema/compile.js';
import { findMismatches } from '../schema/explain.js';
import type { ConfigFile } from './file.js';

function schemaOfDefault(value: unknown): object {
  if (Array.isArray(value)) return { type: 'array', items: { type: 'string' } };
  return typeof value === 'number' ? { type: 'number', minimum: 0 } : { type: typeof value };
}

/** The JSON Schema of a rule's map of options. */
export const optionsSchemaOf = oncePer(
  (rule: Rule): { properties: Record<string, object> } & Record<string, unknown> => {
    const derived = entriesOf(rule.options).map(([key, value]) => [key, schemaOfDefault(value)]);
    const properties = { severity: {}, ...Object.fromEntries(derived), ...rule.optionSchemas };
    return { type: 'object', properties, additionalProperties: false };
  },
);

/** Why an id names no rule, with the likeliest remedy. */
export function unknownRuleMessage(id: string, rules: readonly Rule[]): string {
  const preset = PRESETS.find(({ name, ownRules }) => ownRules && name === familyOf(id));
  const names = [...rules.map((rule) => rule.id), ...unique(rules.map((rule) => `${familyOf(rule.id)}.*`))];
  const sameName = names.find((name) => name.endsWith(`.${id.slice(id.indexOf('.') + 1)}`) && !id.endsWith('*'));
  const hint =
    didYouMean(id, names) ??
    (preset ? `It may need the preset "${preset.name}".` : sameName && `Did you mean ${quote(sameName)}?`);
  return sentences(
    `No rule is named ${quote(id)}.`,
    hint ?? '"skillgate rules" lists them, and a custom rule needs --rules.',
  );
}

export function matchesRule(pattern: string, ruleId: string): boolean {
  return pattern === '*' || pattern === ruleId || pattern === `${familyOf(ruleId)}.*`;
}

function checkSettings(file: ConfigFile, path: DataPath, rules: readonly Rule[]): void {
  for (const [id, setting] of entriesOf(file.data.get(...path))) {
    const span = file.data.keySpanOf(...path, id);
    if (!rules.some((rule) => matchesRule(id, rule.id))) throw file.error(span, unknownRuleMessage(id, rules));
    if (!isRecord(setting) || Object.keys(setting).every((key) => key === 'severity')) continue;
    const rule = rules.find((each) => each.id === id);
    if (!rule) throw file.error(span, `${quote(id)} stands for several rules, so it takes a level but no options.`);
    file.reject(findMismatches(compileSchema(optionsSchemaOf(rule)), file.data, [...path, id]));
    try {
      rule.checkOptions?.(setting);
    } catch (error) {
      throw file.error(span, `The options of ${id} cannot be used: ${messageOf(error)}`);
    }
  }
}

/** Throws at the first rule id or option in a config file that is wrong. */
export function checkRuleNames(file: ConfigFile, rules: readonly Rule[]): void {
  checkSettings(file, ['rules'], rules);
  for (const index of (file.content.overrides ?? []).keys()) checkSettings(file, ['overrides', index, 'rules'], rules);
  for (const [index, { rule: id }] of (file.content.allow ?? []).entries()) {
    if (rules.some((rule) => rule.id === id)) continue;
    throw file.error(file.data.spanOf('allow', index, 'rule'), unknownRuleMessage(id, rules));
  }
}
