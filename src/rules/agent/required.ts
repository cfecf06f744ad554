import { quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { agent, files } from '../shared/examples.js';
import { misspellingOf } from '../shared/fields.js';
import { SOURCES } from '../shared/sources.js';

const IN_A_PLUGIN = {
  name: 'It loads under its file name in a plugin, but vanishes when it is copied into a project.',
  description: 'Claude Code gives it a stock description, so the model cannot tell when to use it.',
};
const VANISHES = 'Claude Code drops the agent without a word.';

export default defineRule({
  id: 'agent.required',
  severity: 'error',
  docs: {
    summary: 'An agent lacks a name or a description, or has a name that Claude Code refuses.',
    why: "A project's agent then vanishes. A plugin's still loads, so there it is a warning.",
    source: SOURCES.agents,
    bad: files({ '.claude/agents/reviewer.md': '---\nname: reviewer\n---\n\nRead the draft.\n' }),
    good: agent(''),
  },
  component(component, { report }) {
    const { kind, data, plugin, file } = component;
    if (kind !== 'agent' || !data) return;
    const severity = plugin ? 'warning' : 'error';
    for (const key of ['name', 'description'] as const) {
      const quirk = component.quirk(`${key}-missing`) ?? component.quirk(`${key}-not-text`);
      if (!quirk || quirk.traits.includes('scalar')) continue;
      const typo = misspellingOf(component, key);
      report({
        span: typo ? data.keySpanOf(typo) : data.get(key) === undefined ? file.source.spanOfLine(1) : data.spanOf(key),
        severity,
        identity: key,
        message: `The agent has no ${key} as text. ${plugin ? IN_A_PLUGIN[key] : VANISHES}`,
        help: typo ? `Write the key ${quote(typo)} as "${key}".` : `Add "${key}" to the frontmatter.`,
      });
    }
    const name = data.text('name') ?? '';
    if (!/:|^-/.test(name)) return;
    const message = `An agent's name cannot hold ":" or start with "-". ${plugin ? 'It loads in a plugin, but not in a project.' : VANISHES}`;
    report({ span: data.spanOf('name'), severity, message, help: 'Use lower-case letters and hyphens.' });
  },
});
