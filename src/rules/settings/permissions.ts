import { itemsOf } from '../../base/collections.js';
import { quote } from '../../base/words.js';
import { parsePermission } from '../../parse/permissions.js';
import { defineRule, type KnownNames, type Problem } from '../rule.js';
import { settings } from '../shared/examples.js';
import { checkPermission } from '../shared/permissions.js';
import { SOURCES } from '../shared/sources.js';

function faultOf(
  text: string,
  list: string,
  beside: ReadonlySet<unknown>,
  known: KnownNames,
): Omit<Problem, 'span'> | undefined {
  const rule = parsePermission(text);
  if (text === '*' && list === 'allow')
    return { message: 'Claude Code skips "*" in an allow list.', help: 'Name each tool.' };
  if (rule.tool === 'Write' && rule.specifier) {
    const meant = `Edit(${rule.specifier})`;
    return {
      certainty: beside.has(meant) ? 'possible' : 'certain',
      message: `${quote(text)} has no effect, because path rules for writing go by the name Edit.`,
      help: beside.has(meant) ? `Remove it, since ${quote(meant)} covers it.` : `Write ${quote(meant)}.`,
    };
  }
  // Deny and ask rules can also test a parameter.
  return list !== 'allow' && !rule.unbalanced && /^\w+:(?!\/\/)/.test(rule.specifier ?? '')
    ? undefined
    : checkPermission(rule, known);
}

export default defineRule({
  id: 'settings.permissions',
  severity: 'warning',
  docs: {
    summary: 'A permission rule in settings is malformed or has no effect.',
    source: SOURCES.permissions,
    bad: settings({ permissions: { deny: ['Bash(git push'] } }),
    good: settings({ permissions: { deny: ['Bash(git push *)'] } }),
  },
  config({ kind, file: { data } }, { report, known }) {
    if (kind !== 'settings' || !data) return;
    for (const list of ['allow', 'ask', 'deny']) {
      const rules = itemsOf(data.get('permissions', list));
      const beside = new Set(rules);
      for (const [index, text] of rules.entries()) {
        const fault = typeof text === 'string' && faultOf(text, list, beside, known);
        if (fault) report({ ...fault, span: data.spanOf('permissions', list, index) });
      }
    }
  },
});
