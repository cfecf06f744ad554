import { nearMiss } from '../../base/suggest.js';
import { quote } from '../../base/words.js';
import { counterpartsOf } from '../../hosts/names.js';
import { membersOf, sectionOf } from '../../model/hooks.js';
import type { Reading } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { type Check, type CheckContext, type Flaw, otherReaders, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';
import { eventsOf } from './contract.js';

function* eventFlaws(reading: Reading, { project, known }: CheckContext): Generator<Flaw> {
  const section = sectionOf(reading);
  if (!section || !reading.format.hooks?.events) return;
  const events = eventsOf(reading, known);
  for (const [event] of membersOf(section)) {
    if (events.includes(event) || event === 'hooks') continue;
    const counterpart = counterpartsOf(event).find((other) => events.includes(other));
    const isForOther = otherReaders(project, reading).some(({ format }) => format.hooks?.events?.includes(event));
    // A file for two hosts may give the hook to each under its own name.
    if (isForOther && counterpart && reading.host !== 'claude-code' && section.data.get(...section.path, counterpart))
      continue;
    const meant = nearMiss(event, events) ?? counterpart;
    const isMiscased = meant?.toLowerCase() === event.toLowerCase();
    const otherwise = isForOther ? undefined : 'If a newer release has it, list it under known.events in the config.';
    yield {
      words: ['event', `=${event}`, isMiscased && 'miscased', isForOther && 'read-by-other'],
      path: [...section.path, event],
      span: section.data.keySpanOf(...section.path, event),
      cause: `${quote(event)} is not a hook event${isForOther ? ' in every host that reads this file' : ''}.`,
      help: meant && !isForOther ? `Did you mean ${quote(meant)}?` : otherwise,
      isChoice: isForOther,
    };
  }
}

export const checks: Check[] = [{ roles: ['hooks'], find: eventFlaws }];

export default defineRule({
  id: 'hooks.event',
  severity: 'error',
  docs: {
    summary: 'A hook event is not one that the host knows.',
    why: 'Its hooks never run. That is a warning, as hosts gain events. A known event in the wrong letter case is an error, since no release will add that.',
    source: SOURCES.hooks,
    bad: hook('PreToolUze', runs('git status')),
    good: hook('PreToolUse', runs('git status')),
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
