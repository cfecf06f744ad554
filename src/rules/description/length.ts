import { countCharacters, countWords, formatNumber, plural, sentences, UNSPACED_SCRIPT } from '../../base/words.js';
import { HOST_LIMITS } from '../../hosts/quirks.js';
import { hasGuessedTargets, isProjectsOwn } from '../../model/component.js';
import { offersNoWayTo } from '../../model/named-hosts.js';
import type { Project } from '../../model/project.js';
import type { Skill } from '../../model/types.js';
import { type Certainty, defineRule, type Problem } from '../rule.js';
import { described, skill } from '../shared/examples.js';
import { type Impact, impactOf, quirkProblem } from '../shared/impact.js';
import { SOURCES } from '../shared/sources.js';

import { isStandIn } from './vague.js';

const DEFAULTS = { maxCharacters: HOST_LIMITS.description as number, minCharacters: 20, minWords: 0, maxWords: 0 };
const ENOUGH_WORDS = 3;
const SHORTEN = 'Keep what it does and when to use it, and move the rest to the body.';
const LENGTHEN = 'Say what the skill does and when to use it.';

/** A skill that is made for one host may use all the room that this host gives. */
function certaintyOverLimit(project: Project, subject: Skill, impact: Impact | undefined): Certainty {
  const fitsItsHosts =
    (!!subject.plugin || isProjectsOwn(subject)) &&
    (impact?.severity === 'warning' || hasGuessedTargets(subject)) &&
    !subject.quirk('description-over-listing');
  if (!fitsItsHosts) return 'certain';
  const hurtsNobody = !!subject.plugin?.manifest && impact?.hosts.every((host) => offersNoWayTo(project, host));
  return hurtsNobody ? 'possible' : 'may-be-meant';
}

function tooLong(project: Project, subject: Skill, description: string, most: number): Problem | undefined {
  const characters = countCharacters(description);
  const units = subject.quirk('description-over-1024-units');
  const listing = subject.quirk('description-over-listing');
  if (characters > most) {
    const impact = units && impactOf(subject, units);
    const message = sentences(
      `The description has ${plural(characters, 'character')}, over the limit of ${formatNumber(most)}.`,
      impact?.sentence,
    );
    const certainty = most === HOST_LIMITS.description ? certaintyOverLimit(project, subject, impact) : 'certain';
    return { message, help: SHORTEN, severity: 'error', certainty, hosts: impact?.hosts, identity: 'long' };
  }
  const inUnits = `The description takes ${formatNumber(description.length)} UTF-16 units, over 1,024, because an emoji counts twice.`;
  const together = `The description and when_to_use together are over ${formatNumber(HOST_LIMITS.listing)} characters.`;
  return (
    (units && quirkProblem(subject, units, { cause: inUnits, help: SHORTEN })) ??
    (listing &&
      quirkProblem(subject, listing, {
        cause: together,
        help: SHORTEN,
        phrases: { misreads: ['cut', 'off the rest'] },
      }))
  );
}

function outOfRange(description: string, { minCharacters, minWords, maxWords }: typeof DEFAULTS): Problem | undefined {
  const characters = countCharacters(description);
  // A Chinese or Japanese character says about as much as three letters.
  const weight = characters + 2 * (description.match(UNSPACED_SCRIPT)?.length ?? 0);
  if (weight < minCharacters) {
    return {
      identity: 'short',
      // A few words can name the subject well enough.
      certainty:
        minCharacters === DEFAULTS.minCharacters && countWords(description) >= ENOUGH_WORDS ? 'possible' : 'certain',
      message: `The description has only ${plural(characters, 'character')}, too few for the model to choose the skill by.`,
      help: LENGTHEN,
    };
  }
  const words = minWords + maxWords > 0 ? countWords(description) : 0;
  if (words < minWords)
    return {
      identity: 'short',
      message: `The description has ${plural(words, 'word')}, under ${minWords}.`,
      help: LENGTHEN,
    };
  return maxWords > 0 && words > maxWords
    ? { identity: 'wordy', message: `The description has ${plural(words, 'word')}, over ${maxWords}.`, help: SHORTEN }
    : undefined;
}

export default defineRule({
  id: 'description.length',
  severity: 'error',
  options: DEFAULTS,
  docs: {
    summary: 'A description is too long or too short.',
    why: 'A description over `maxCharacters` is an error. In a plugin or a folder such as `.claude/skills`, it is a warning if every target host still loads the skill. For a plugin it drops to an info when the README also leaves out the hosts that refuse it. The other limits give warnings. Under the default minimum, a description of three words or more gets an info, and a skill that only the user can call gets nothing. Length counts characters, never bytes. A word limit of 0 is off.',
    source: SOURCES.spec,
    bad: described('Drafts notes.'),
    good: skill(),
  },
  skill(subject, { report, options, project }) {
    const { description, data } = subject;
    if (!description || !data) return;
    // The model never chooses a skill that only the user can call, so its description is just a label.
    const limits =
      subject.isManualOnly && options.minCharacters === DEFAULTS.minCharacters
        ? { ...options, minCharacters: 0 }
        : options;
    const advice = isStandIn(description, subject.name) ? undefined : outOfRange(description, limits);
    const problem =
      tooLong(project, subject, description, options.maxCharacters) ??
      (advice && { ...advice, severity: 'warning' as const });
    report(problem && { ...problem, span: data.spanOf('description') });
  },
});
