import { quote } from '../../base/words.js';
import type { Data } from '../../parse/data.js';
import { defineRule, type Problem } from '../rule.js';
import { plugin } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';
import { isByAnthropic } from '../shared/vendor.js';
import { REFUSES_PLUGIN } from './schema.js';

const RESERVED = /^(?:(?:claude|anthropics?|cc-plugin)-|(?:claude|anthropics?)$)/;

function nameProblem(name: string, data: Data): Problem | undefined {
  const banned = /[\s@:/\\\0-\x1F\x7F-\x9F\u200B-\u200F\u202A-\u202E\u2060-\u206F]/.exec(name)?.[0];
  if (banned) return { message: `The plugin name ${quote(name)} holds ${quote(banned)}. ${REFUSES_PLUGIN}` };
  if (RESERVED.test(name) && !isByAnthropic(data, 'author')) {
    const message = `The name ${quote(name)} is reserved for Anthropic's own plugins. It loads, but "claude plugin validate" fails.`;
    return { severity: 'warning', message, help: 'Name the plugin for what it does.' };
  }
  const message = `The name ${quote(name)} is not kebab-case, which the claude.ai marketplace sync requires.`;
  return /^[a-z\d-]+$/.test(name) ? undefined : { severity: 'warning', message };
}

export default defineRule({
  id: 'plugin.name',
  severity: 'error',
  docs: {
    summary: 'A plugin name has a character that is refused, is reserved, or is not kebab-case.',
    source: SOURCES.plugins,
    bad: plugin({ name: 'release kit' }),
    good: plugin({}),
  },
  manifest({ file: { data }, format }, { report }) {
    const name = data?.text('name');
    if (format !== 'claude' || !data || !name) return;
    const problem = nameProblem(name, data);
    if (problem) report({ help: 'Use lower-case letters, digits and hyphens.', ...problem, span: data.spanOf('name') });
  },
});
