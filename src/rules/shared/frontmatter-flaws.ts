import { oncePer } from '../../base/lazy.js';
import { ComponentFile } from '../../model/component.js';
import type { Component, ProjectFile, Reading } from '../../model/types.js';
import { wordingOf } from '../structure/frontmatter-messages.js';
import { type Check, type CheckContext, type Flaw, harmsOf } from './flaws.js';

/** The quirks of a file's frontmatter, whether or not it is one of Claude Code's components. */
export const asComponent = oncePer(
  (file: ProjectFile): Component => file.component ?? new ComponentFile('agent', file),
);

function isScoped({ format, file }: Reading): boolean {
  const opening = file.text.slice(0, Math.max(file.frontmatter.bodyStart, 500));
  return format.scopeKeys?.some((key) => opening.includes(`\n${key}:`)) === true;
}

/** Frontmatter that is absent, misplaced or not valid YAML. Claude Code's components have their own quirks for that. */
export const frontmatterCheck: Check = {
  roles: ['agent', 'command', 'rule'],
  *find(reading): Generator<Flaw> {
    const { format, host, file, role } = reading;
    if (!format.frontmatter || (host === 'claude-code' && role !== 'rule')) return;
    const component = asComponent(file);
    for (const quirk of component.quirks) {
      const wording = wordingOf(quirk);
      if (!wording) continue;
      const { kind, key, span, traits, repair } = quirk;
      const effect = component.effectsIn(host).get(quirk);
      const words =
        format.frontmatter === 'strict' ? traits : effect === 'refuses' || effect === 'loses' ? ['unreadable'] : [];
      yield {
        ...wording,
        words: [kind, ...words, kind !== 'no-frontmatter' && kind !== 'in-code-fence' && isScoped(reading) && 'scoped'],
        span,
        identity: `${kind} ${key ?? ''}`,
        fix: repair && { title: 'Repair the frontmatter', ...repair },
      };
    }
  },
};

/** The host never gets as far as the fields, so a flaw in one of them is no further finding. */
export const losesFields = (reading: Reading, context: CheckContext): boolean =>
  harmsOf(reading, frontmatterCheck, context).length > 0;
