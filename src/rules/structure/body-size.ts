import { countWords, formatNumber } from '../../base/words.js';
import { bodyTokens } from '../../model/tokens.js';
import type { Component } from '../../model/types.js';
import { defineRule, type Problem } from '../rule.js';
import { body } from '../shared/examples.js';
import { quirkProblem } from '../shared/impact.js';
import { SOURCES } from '../shared/sources.js';

const DEFAULTS = { maxWords: 0, adviseWords: 3500, adviseLines: 500, adviseTokens: 5000, adviseCommandLines: 200 };

function tooLong(
  size: number,
  unit: string,
  limit: number,
  severity: 'warning' | 'info',
  about = '',
): Problem | undefined {
  if (limit === 0 || size <= limit) return undefined;
  return {
    severity,
    identity: 'long',
    message: `The body has ${about}${formatNumber(size)} ${unit}, over ${formatNumber(limit)}. All of it enters the context on every use.`,
    help: 'Move details to separate files, and link to them.',
  };
}

function sizeProblem(component: Component, options: typeof DEFAULTS): Problem | undefined {
  const { source, markdown } = component.file;
  const lines = source.lineAt(source.text.length - 1) - source.lineAt(markdown.start) + 1;
  if (component.kind === 'command') return tooLong(lines, 'lines', options.adviseCommandLines, 'info');
  // Counting is costly, and a word or a token takes at least a character or two.
  const { length } = markdown.body;
  const words =
    length > 2 * Math.min(options.maxWords || length, options.adviseWords || length) ? countWords(markdown.body) : 0;
  const mayHaveTooManyTokens =
    options.adviseTokens > 0 && Buffer.byteLength(markdown.body) > 2.5 * options.adviseTokens;
  return (
    tooLong(words, 'words', options.maxWords, 'warning') ??
    tooLong(words, 'words', options.adviseWords, 'info') ??
    tooLong(lines, 'lines', options.adviseLines, 'info') ??
    tooLong(mayHaveTooManyTokens ? bodyTokens(component) : 0, 'tokens', options.adviseTokens, 'info', 'about ')
  );
}

/** Codex names the file, so the model may still read the rest itself. */
function cutProblem(component: Component): Problem | undefined {
  const quirk = component.quirk('over-8000-bytes');
  return (
    quirk &&
    quirkProblem(component, quirk, {
      cause: `The file has ${formatNumber(component.file.source.byteLength)} bytes, and its plugin has a root plugin.json with the Agent Plugins $schema.`,
      phrases: { misreads: ['give', 'the model only the first 8,000, which end on this line'] },
      help: 'Move the rest to files that the skill links to.',
      certainty: 'likely',
      identity: 'long',
    })
  );
}

export default defineRule({
  id: 'structure.body-size',
  severity: 'warning',
  options: DEFAULTS,
  docs: {
    summary: 'A body is empty, very long, or cut short by a host.',
    why: 'Over `maxWords` is a warning, and the other limits are advice. A limit of 0 is off, as `maxWords` is by default. In a plugin whose root `plugin.json` has the Agent Plugins `$schema`, Codex cuts a skill at 8,000 bytes.',
    source: SOURCES.spec,
    bad: body(''),
    good: body('List the merged pull requests.'),
  },
  component(component, { report, options }) {
    const { kind, file, data } = component;
    if (kind !== 'skill' && kind !== 'command') return;
    if (/\S/.test(file.markdown.body)) report(cutProblem(component) ?? sizeProblem(component, options));
    else if (data)
      report({
        identity: 'empty',
        certainty: /\bplaceholder\b/i.test(component.description ?? '') ? 'possible' : 'certain',
        message: `The ${kind} has no body, so using it tells the agent nothing.`,
        help: 'Write the instructions below the frontmatter.',
      });
  },
});
