import { entriesOf, isRecord } from '../../base/collections.js';
import { kindOfValue } from '../../base/words.js';
import { EVENTS, GUARD_EVENTS } from '../../hosts/names.js';
import type { ConfigSection } from '../../model/discovery/find-setup.js';
import { membersOf } from '../../model/hooks.js';
import { findMismatches } from '../../schema/explain.js';
import { REFUSES_PLUGIN } from '../plugin/schema.js';
import { defineRule } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { mismatchProblem } from '../shared/mismatch.js';
import { SOURCES } from '../shared/sources.js';
import validateGroups from './groups.schema.yml';

function consequenceOf({ plugin, component }: ConfigSection, isFatal: boolean): string {
  if (component) return 'Claude Code cannot use this hook.';
  if (!isFatal) return 'Claude Code drops this hook.';
  return plugin ? REFUSES_PLUGIN : 'Claude Code loads none of the hooks in this file.';
}

export default defineRule({
  id: 'hooks.schema',
  severity: 'error',
  docs: {
    summary: 'Hooks have the wrong shape, or a handler lacks a field or has one of the wrong type.',
    why: 'Under PreToolUse, PermissionRequest or PreSkillShellCommand one malformed hook makes Claude Code refuse the whole plugin.',
    source: SOURCES.hooks,
    bad: hook('PreToolUse', { hooks: [{ command: 'git status' }] }),
    good: hook('PreToolUse', runs('git status')),
  },
  config({ kind, file: { data } }, { report }) {
    if (kind === 'mcp' || !data) return;
    const [event] = entriesOf(data.value).find(([key]) => EVENTS.includes(key)) ?? [];
    const isEmpty = kind === 'hooks' && data.get('hooks') === undefined && data.get('modules') === undefined;
    if (event === undefined && !isEmpty) return;
    const cause = event ? `"${event}" is outside the "hooks" key` : 'The file has no "hooks" key';
    report({
      span: event ? data.keySpanOf(event) : data.keySpanOf(),
      message: `${cause}, so Claude Code loads no hook from it.`,
      help: 'Wrap the events in {"hooks": {...}}.',
    });
  },
  hooks(section, { report, known }) {
    const { data, path, component } = section;
    const value = data.get(...path);
    if (!isRecord(value)) {
      if (value === null && component) return;
      const message = `"hooks" must be a map from events to lists, not ${kindOfValue(value)}. ${consequenceOf(section, true)}`;
      report({ span: data.spanOf(...path), message, help: 'Put each hook under its event, such as "PostToolUse".' });
    } else if (isRecord(value.hooks)) {
      const message = 'The events are wrapped in a second "hooks" key, so Claude Code loads none of them.';
      report({ span: data.keySpanOf(...path, 'hooks'), message, help: 'Remove the inner key.' });
    }
    for (const [event] of membersOf(section)) {
      if (!EVENTS.includes(event) && !known.events.includes(event)) continue;
      for (const mismatch of findMismatches(validateGroups, data, [...path, event])) {
        report(mismatchProblem(mismatch, consequenceOf(section, GUARD_EVENTS.includes(event))));
      }
    }
  },
});
