import { entriesOf, itemsOf, unique } from '../../base/collections.js';
import { SEVERITIES } from '../../base/severity.js';

export const SEVERITY_SCHEMA = { enum: SEVERITIES };

export const TEXT_OR_LIST = { type: ['string', 'array'], items: { type: 'string' }, minLength: 1, minItems: 1 };

/** Lists from presets and the config add up. Where two items have one key, the later one wins. */
export function mergeLists<T>(earlier: readonly T[], later: readonly T[] | undefined, keyOf: (item: T) => string): T[] {
  return [...new Map([...earlier, ...(later ?? [])].map((item) => [keyOf(item), item])).values()];
}

export type Schema = Record<string, unknown>;

/** Schemas from presets and the config add up. Where two describe one field, the later one wins. */
export function mergeSchemas(earlier: Schema, later: Schema): Schema {
  const properties = Object.fromEntries([...entriesOf(earlier.properties), ...entriesOf(later.properties)]);
  return {
    ...earlier,
    ...later,
    properties,
    required: unique([...itemsOf(earlier.required), ...itemsOf(later.required)]),
  };
}
