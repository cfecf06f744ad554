import { groupBy } from '../../base/collections.js';
import type { Severity } from '../../base/severity.js';
import { capitalise, joinWords, sentences } from '../../base/words.js';
import { EFFECTS } from '../../hosts/effects.js';
import type { Effect, HostId } from '../../hosts/host.js';
import { HOSTS, MEASURED_HOSTS } from '../../hosts/index.js';
import type { HostQuirk } from '../../hosts/quirks.js';
import type { Component } from '../../model/types.js';
import type { Fix, Problem } from '../rule.js';

/** A verb and its object, such as `['drop', 'the skill']`. */
export type Phrase = readonly [verb: string, rest: string];

export interface Impact {
  severity: Severity;
  hosts: HostId[];
  /** What each affected host does. */
  sentence: string;
}

export function hostsDo(hosts: readonly HostId[], [verb, rest]: Phrase): string {
  const all = MEASURED_HOSTS.every((id) => hosts.includes(id));
  if (all) return `Every host ${conjugate(verb)} ${rest}.`;
  const names = capitalise(joinWords(hosts.map((id) => HOSTS[id].name)));
  return `${names} ${hosts.length === 1 ? conjugate(verb) : verb} ${rest}.`;
}

function conjugate(verb: string): string {
  if (verb === 'cannot') return verb;
  return /(?:o|s|ch)$/.test(verb) ? `${verb}es` : `${verb.replace(/(?<=[^aeiou])y$/, 'ie')}s`;
}

function defaultPhrases({ kind, plugin }: Component): Record<Effect, Phrase> {
  const noun = kind.replace('-', ' ');
  return {
    refuses: ['drop', `the ${noun}`],
    loses: kind === 'agent' && !plugin ? ['drop', 'the agent'] : ['load', `the ${noun} without any of its fields`],
    misreads: ['show', 'the model a wrong description'],
    drops: ['lose', 'part of the frontmatter'],
  };
}

/** The severity policy: an error when a target host is affected, and a warning when only another one is. */
export function impactOf(
  component: Component,
  quirk: HostQuirk,
  phrases: Partial<Record<Effect, Phrase>> = {},
): Impact | undefined {
  const affected = component.audience.filter((host) => component.effectsIn(host).has(quirk));
  if (affected.length === 0) return undefined;
  const byEffect = groupBy(affected, (host) => component.effectsIn(host).get(quirk));
  const wording = { ...defaultPhrases(component), ...phrases };
  const parts = EFFECTS.map((effect) => byEffect.has(effect) && hostsDo(byEffect.get(effect) ?? [], wording[effect]));
  const severity = affected.some((host) => component.targets.includes(host)) ? 'error' : 'warning';
  return { severity, hosts: affected, sentence: sentences(...parts) };
}

export interface QuirkReport extends Omit<Problem, 'message'> {
  cause: string;
  phrases?: Partial<Record<Effect, Phrase>>;
  /** The level when no host is affected. Without it, and without `severity`, there is then no finding. */
  otherwise?: Severity;
  /** The title for the quirk's own repair, if it has one. */
  repairTitle?: string;
}

/** The finding for a quirk: its cause, what the hosts do about it, and the level that follows. */
export function quirkProblem(component: Component, quirk: HostQuirk, details: QuirkReport): Problem | undefined {
  const { cause, phrases, otherwise, repairTitle, ...rest } = details;
  const impact = impactOf(component, quirk, phrases);
  const severity = details.severity ?? impact?.severity ?? otherwise;
  if (!severity) return undefined;
  const fix: Fix | undefined = repairTitle && quirk.repair ? { title: repairTitle, ...quirk.repair } : undefined;
  const message = sentences(cause, impact?.sentence);
  return {
    span: quirk.span,
    identity: `${quirk.kind} ${quirk.key ?? ''}`,
    fix,
    hosts: impact?.hosts,
    ...rest,
    severity,
    message,
  };
}
