import { lookUp } from '../../base/collections.js';
import type { Span } from '../../base/span.js';
import { nearMiss } from '../../base/suggest.js';
import { AGENT_FIELDS, OUTPUT_STYLE_FIELDS, SKILL_FIELDS } from '../../hosts/names.js';
import type { Component, ComponentKind } from '../../model/types.js';
import type { Fix } from '../rule.js';

export const FIELDS_BY_KIND: Readonly<Record<ComponentKind, readonly string[]>> = {
  skill: SKILL_FIELDS,
  command: SKILL_FIELDS,
  agent: AGENT_FIELDS,
  'output-style': OUTPUT_STYLE_FIELDS,
};

const SKILL_SPELLINGS = { tools: 'allowed-tools', disallowedTools: 'disallowed-tools' };

/** Keys of another kind of file, with this kind's key for the same thing. */
const OTHER_SPELLINGS: Record<ComponentKind, Record<string, string>> = {
  skill: SKILL_SPELLINGS,
  command: SKILL_SPELLINGS,
  agent: { 'allowed-tools': 'tools', allowedTools: 'tools', 'disallowed-tools': 'disallowedTools' },
  'output-style': {},
};

// Keys that registries use in their own right, although each is a letter away from a host's key.
const DISTINCT_KEYS = new Set(['agents', 'models', 'mode', 'path', 'names', 'content', 'contexts', 'skill']);

export function keysOf(component: Component): string[] {
  return Object.keys((component.data?.value ?? {}) as object);
}

/** The field that a key was meant to be, when it is not one itself and that field is not there too. */
export function intendedField(component: Component, key: string): string | undefined {
  const known = FIELDS_BY_KIND[component.kind];
  if (known.includes(key) || DISTINCT_KEYS.has(key)) return undefined;
  const field = lookUp(OTHER_SPELLINGS[component.kind], key) ?? nearMiss(key, known);
  return field !== undefined && component.data?.get(field) === undefined ? field : undefined;
}

export function misspellingOf(component: Component, field: string): string | undefined {
  return keysOf(component).find((key) => intendedField(component, key) === field);
}

export function replacement(title: string, span: Span, text: string, safe: boolean): Fix {
  return { title, safe, edits: [{ start: span.start, end: span.end, text }] };
}

/** The span of a match in a field's value where it can be found in the file, and otherwise the whole value. */
export function spanInField({ file, data }: Component, key: string, text: string): Span | undefined {
  const span = data?.spanOf(key);
  const index = span ? file.source.slice(data?.extentOf(key) ?? span).indexOf(text) : -1;
  if (!data || index < 0) return span;
  const start = data.extentOf(key).start + index;
  return { start, end: start + text.length };
}
