import type { Severity } from '../../base/severity.js';
import { sentences } from '../../base/words.js';
import type { HostQuirk } from '../../hosts/quirks.js';
import type { Component } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { described } from '../shared/examples.js';
import { impactOf, quirkProblem } from '../shared/impact.js';
import { SOURCES } from '../shared/sources.js';
import { wordingOf } from './frontmatter-messages.js';

const hasNoFields = ({ kind }: HostQuirk): boolean => kind === 'no-frontmatter' || kind === 'empty';

/** The level that does not depend on the hosts, if there is one. */
function fixedLevel({ kind, plugin }: Component, quirk: HostQuirk): Severity | undefined {
  if (kind === 'skill') return quirk.kind === 'open-space' || quirk.kind === 'tab-line' ? undefined : 'error';
  // A plugin's agent still loads, under its file name and with a stock description.
  return hasNoFields(quirk) ? (plugin ? 'warning' : 'error') : undefined;
}

export default defineRule({
  id: 'structure.valid-frontmatter',
  severity: 'error',
  fixable: true,
  docs: {
    summary: 'Frontmatter is absent, misplaced, unclosed or not valid YAML.',
    why: 'Each host forgives different mistakes, so a skill that works for its author is missing for others. In agents, commands and output styles, what Claude Code forgives is a warning.',
    source: SOURCES.spec,
    bad: described('Drafts release notes. Use when: the user asks for a changelog.'),
    good: described('"Drafts release notes. Use when: the user asks for a changelog."'),
  },
  component(component, { report }) {
    const frontmatterIsOptional = component.kind === 'command' || component.kind === 'output-style';
    for (const quirk of component.quirks) {
      const wording = wordingOf(quirk);
      if (!wording || (frontmatterIsOptional && hasNoFields(quirk))) continue;
      const forgiven = component.kind !== 'skill' && quirk.traits.includes('invalid') && !impactOf(component, quirk);
      report(
        quirkProblem(component, quirk, {
          cause: sentences(wording.cause, forgiven && 'Claude Code forgives it, but other readers of the file do not.'),
          help: wording.help,
          severity: fixedLevel(component, quirk),
          otherwise: forgiven ? 'warning' : undefined,
          repairTitle: 'Repair the frontmatter',
        }),
      );
    }
  },
});
