import { entriesOf, isRecord } from '../../base/collections.js';
import { kindOfValue } from '../../base/words.js';
import { membersOf, sectionOf } from '../../model/hooks.js';
import { dataOf } from '../../model/reading.js';
import type { Reading } from '../../model/types.js';
import { findMismatches } from '../../schema/explain.js';
import { defineRule } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { mismatchFlaw, schemaFlaws } from '../shared/field-flaws.js';
import { type Check, type CheckContext, type Flaw, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';
import { eventsOf } from './contract.js';

/** What is wrong around the events. */
function* wrapperFlaws(reading: Reading, context: CheckContext): Generator<Flaw> {
  const { path, format, component, traits } = reading;
  const data = dataOf(reading);
  const isInline = traits.includes('inline');
  if (!data || component || (isInline && format.hooks?.inline !== 'wrapped')) return;
  const [event] = entriesOf(data.get(...path)).find(([key]) => format.hooks?.events?.includes(key)) ?? [];
  const help = 'Wrap the events in {"hooks": {...}}.';
  if (event !== undefined) {
    const cause = `"${event}" is outside ${isInline ? 'a second' : 'the'} "hooks" key.`;
    yield { words: ['unwrapped'], span: data.keySpanOf(...path, event), cause, help, isChoice: isInline };
    return;
  }
  if (!isInline && data.get('hooks') === undefined) {
    const words = ['no-hooks', data.get('modules') !== undefined && 'has-modules'];
    yield { words, span: data.keySpanOf(), cause: 'The file has no "hooks" key.', help };
  }
  yield* schemaFlaws(reading, { ...context, known: { ...context.known, fields: [] } });
}

function* eventFlaws(reading: Reading, { known }: CheckContext): Generator<Flaw> {
  const { member } = reading.format;
  const section = sectionOf(reading);
  if (!section || !member) return;
  const { data, path } = section;
  const value = data.get(...path);
  const declaresNone = reading.component && (value === null || (Array.isArray(value) && value.length === 0));
  if (!isRecord(value) && !declaresNone) {
    const cause = `"hooks" must be a map from events to lists, not ${kindOfValue(value)}.`;
    yield { words: ['not-a-map'], span: data.spanOf(...path), cause, help: 'Put each hook under its event.' };
  } else if (isRecord(data.get(...path, 'hooks'))) {
    const cause = 'The events are wrapped in a second "hooks" key.';
    yield { words: ['wrapped-twice'], span: data.keySpanOf(...path, 'hooks'), cause, help: 'Remove the inner key.' };
  }
  const events = eventsOf(reading, known);
  for (const [event] of membersOf(section).filter(([name]) => events.includes(name))) {
    for (const mismatch of findMismatches(member, data, [...path, event])) yield mismatchFlaw(mismatch, data, path);
  }
}

export const checks: Check[] = [
  { roles: ['hooks'], find: wrapperFlaws },
  { roles: ['hooks'], find: eventFlaws },
];

export default defineRule({
  id: 'hooks.schema',
  severity: 'error',
  docs: {
    summary: 'Hooks have the wrong shape, or a handler lacks a field or has one of the wrong type.',
    why: 'Under PreToolUse, PermissionRequest or PreSkillShellCommand one malformed hook makes Claude Code refuse the whole plugin. In Codex and Copilot it costs every hook of the file.',
    source: SOURCES.hooks,
    bad: hook('PreToolUse', { hooks: [{ command: 'git status' }] }),
    good: hook('PreToolUse', runs('git status')),
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
