import { everyHandlerOf, type Handler, sectionOf } from '../../model/hooks.js';
import type { Reading, Section } from '../../model/types.js';
import type { KnownNames } from '../rule.js';

/** The events that the host fires, with those from the config. */
export function eventsOf({ format }: Reading, known: KnownNames): readonly string[] {
  return [...(format.hooks?.events ?? []), ...known.events];
}

/** The handlers under events that the host fires. One under another event has that as its only finding. */
export function liveHandlersOf(reading: Reading, known: KnownNames): Handler<Section>[] {
  const section = sectionOf(reading);
  const events = eventsOf(reading, known);
  return section ? everyHandlerOf(section).filter(({ event }) => events.includes(event)) : [];
}

/** A matcher such as `startup|clear`. */
export const listsSources = (event: string, matcher: string): boolean =>
  event.startsWith('Session') && matcher.includes('|');
