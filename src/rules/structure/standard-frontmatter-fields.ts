import { lookUp } from '../../base/collections.js';
import { joinSome, joinWords, quote } from '../../base/words.js';
import { RETIRED_TOOLS, SPEC_FIELDS, TOOLS } from '../../hosts/names.js';
import { defineRule } from '../rule.js';
import { fields } from '../shared/examples.js';
import { FIELDS_BY_KIND, intendedField, keysOf, replacement } from '../shared/fields.js';
import { reportFlaws } from '../shared/flaws.js';
import { quirkProblem } from '../shared/impact.js';
import { SOURCES } from '../shared/sources.js';
import { scopeCheck } from './rule-scope.js';

const TOOL_NAMES = new Set([...TOOLS, ...RETIRED_TOOLS]);
const REQUIRED = ['name', 'description'];
// With these values, a misspelt key changes nothing.
const DEFAULTS = { 'user-invocable': true, 'disable-model-invocation': false, background: false };

/** Under the right key, the value would change something. Catalogues use `tools` for a list of hosts or programs. */
function isLost(field: string, value: unknown, text: string): boolean {
  const items = String(value ?? '').match(/[^\s,(]+(?:\([^)]{0,200}\))?/g) ?? [];
  if (items.length === 0 || lookUp(DEFAULTS, field) === value) return false;
  if (field === 'arguments') return items.slice(0, 20).some((item) => text.includes(`$${item}`));
  return (
    field !== 'allowed-tools' || items.every((item) => /^mcp__/.test(item) || TOOL_NAMES.has(item.replace(/\(.*/, '')))
  );
}

export default defineRule({
  id: 'structure.standard-frontmatter-fields',
  severity: 'warning',
  fixable: true,
  options: { specOnly: false, allow: [] as string[] },
  docs: {
    summary: 'A frontmatter key is misspelt, belongs to another kind of file, or is read by no host.',
    why: 'Hosts ignore such keys in silence, so `globs` in `.claude/rules` limits nothing. `specOnly` reports every key outside the six of the specification, and `allow` names more keys.',
    source: SOURCES.skills,
    bad: fields('allowed_tools: Read'),
    good: fields('allowed-tools: Read'),
  },
  component(component, { report, options, known }) {
    const { data, kind } = component;
    if (!data) return;
    const unread: string[] = [];
    for (const key of keysOf(component)) {
      if (known.fields.includes(key) || options.allow.includes(key)) continue;
      const span = data.keySpanOf(key);
      const field = intendedField(component, key);
      // The rules for required fields name the misspelling themselves.
      if (field && REQUIRED.includes(field) && (kind === 'skill' || kind === 'agent')) continue;
      const quirk = component.quirks.find((each) => each.kind === 'key-outside-spec' && each.key === key);
      const cause = `${quote(key)} is not a key of the specification.`;
      const help = `Move it under "metadata", or remove it. The keys are ${joinWords(SPEC_FIELDS)}.`;
      const outsideSpec =
        quirk &&
        kind === 'skill' &&
        quirkProblem(component, quirk, { span, cause, help, otherwise: options.specOnly ? 'warning' : undefined });
      if (outsideSpec) {
        report(outsideSpec);
      } else if (field) {
        const message = `${quote(key)} is not a key of ${kind === 'agent' || kind === 'output-style' ? 'an' : 'a'} ${kind}, so its value has no effect.`;
        // An agent's `tools` only takes tools away, so on a skill it shows no wish to allow them unasked.
        const isOwnKey = kind === 'skill' && key === 'tools';
        // Copilot's agents have keys of their own.
        const isHarmless = isOwnKey || component.file.path.endsWith('.agent.md');
        report({
          span,
          certainty: isLost(field, data.get(key), component.file.text) && !isHarmless ? 'certain' : 'possible',
          message,
          help: `Did you mean ${quote(field)}?`,
          fix: replacement(`Rename it to ${field}`, span, field, false),
        });
      } else if (!FIELDS_BY_KIND[kind].includes(key)) {
        unread.push(key);
      }
    }
    if (unread[0] === undefined) return;
    report({
      span: data.keySpanOf(unread[0]),
      severity: 'info',
      message: `No host reads ${joinSome(unread.map(quote))}.`,
      help: `${kind === 'skill' ? 'Move such keys under "metadata", or list' : 'List'} them under known.fields in the config.`,
    });
  },
  project(_, context) {
    reportFlaws(context, [scopeCheck]);
  },
});
