import { nearMiss } from '../../base/suggest.js';
import { quote } from '../../base/words.js';
import { EVENTS } from '../../hosts/names.js';
import { membersOf } from '../../model/hooks.js';
import { defineRule } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

export default defineRule({
  id: 'hooks.event',
  severity: 'warning',
  docs: {
    summary: 'A hook event is not one that Claude Code knows.',
    why: 'Its hooks never run. A known event in the wrong letter case is an error, since no release will add that.',
    source: SOURCES.hooks,
    bad: hook('PreToolUze', runs('git status')),
    good: hook('PreToolUse', runs('git status')),
  },
  hooks(section, { report, known }) {
    const events = [...EVENTS, ...known.events];
    for (const [event] of membersOf(section)) {
      if (events.includes(event) || event === 'hooks') continue;
      const meant = nearMiss(event, events);
      report({
        span: section.data.keySpanOf(...section.path, event),
        severity: meant?.toLowerCase() === event.toLowerCase() ? 'error' : 'warning',
        message: `${quote(event)} is not a hook event, so Claude Code drops its hooks.`,
        help: meant
          ? `Did you mean ${quote(meant)}?`
          : 'If a newer release has it, list it under known.events in the config.',
      });
    }
  },
});
