import { quote } from '../../base/words.js';
import type { Reading } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { plugin } from '../shared/examples.js';
import { nameFlaw } from '../shared/field-flaws.js';
import { type Check, type CheckContext, type Flaw, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';
import { isByAnthropic } from '../shared/vendor.js';

const RESERVED = /^(?:(?:claude|anthropics?|cc-plugin)-|(?:claude|anthropics?)$)/;

function styleFlaw({ file: { data } }: Reading, { project }: CheckContext): Flaw | undefined {
  const name = data?.text('name');
  if (!data || !name) return undefined;
  const published = project.marketplaces.length > 0 && 'published';
  if (RESERVED.test(name) && !isByAnthropic(data, 'author')) {
    const cause = `The name ${quote(name)} is reserved for Anthropic's own plugins.`;
    return {
      words: ['vendor-name', published],
      span: data.spanOf('name'),
      cause,
      help: 'Name the plugin for what it does.',
    };
  }
  if (/^[a-z\d-]+$/.test(name)) return undefined;
  const help = 'Use lower-case letters, digits and hyphens.';
  return {
    words: ['not-kebab-case', published],
    span: data.spanOf('name'),
    cause: `The name ${quote(name)} is not kebab-case.`,
    help,
  };
}

export const checks: Check[] = [
  {
    roles: ['manifest'],
    find: (reading, context) => [nameFlaw(reading, 'The plugin name') ?? styleFlaw(reading, context) ?? []].flat(),
  },
];

export default defineRule({
  id: 'plugin.name',
  severity: 'error',
  docs: {
    summary: 'A plugin name has a character that is refused, is reserved, or is not kebab-case.',
    why: 'A name that loads is only an info once the repository has a marketplace, since a new name would break its installs.',
    source: SOURCES.plugins,
    bad: plugin({ name: 'release kit' }),
    good: plugin({}),
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
