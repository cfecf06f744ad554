import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRecord } from '../base/collections.js';
import { messageOf, UsageError } from '../base/errors.js';
import { SEVERITIES, type Severity } from '../base/severity.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import { type Rule, SUBJECT_KINDS } from '../rules/rule.js';

function faultOf(rule: unknown, taken: ReadonlySet<string>): string | undefined {
  if (!isRecord(rule)) return 'its default export must be a rule or a list of rules';
  if (typeof rule.id !== 'string' || !/^[a-z][a-z\d-]*\.[a-z][a-z\d-]*$/.test(rule.id))
    return 'a rule needs an id such as "team.owner"';
  if (taken.has(rule.id)) return `the id ${rule.id} is already taken`;
  if (!SEVERITIES.includes(rule.severity as Severity)) return `${rule.id} needs a severity of error, warning or info`;
  if (!isRecord(rule.docs) || typeof rule.docs.summary !== 'string') return `${rule.id} needs docs.summary`;
  const looks = SUBJECT_KINDS.some((kind) => typeof rule[kind] === 'function');
  return looks ? undefined : `${rule.id} needs one of the methods ${SUBJECT_KINDS.join(', ')}`;
}

/** Loads JavaScript rules. Only the command line and the Action's input lead here, never a config file. */
export async function loadCustomRules(given: readonly (string | Rule)[], cwd: string): Promise<Rule[]> {
  const rules: Rule[] = [];
  for (const item of given) {
    const module = typeof item === 'string' ? item : undefined;
    try {
      const exported: unknown =
        module === undefined ? item : (await import(pathToFileURL(resolve(cwd, module)).href)).default;
      const candidates = [exported].flat();
      for (const rule of candidates.length > 0 ? candidates : [undefined]) {
        const fault = faultOf(rule, new Set([...BUILT_IN_RULES, ...rules].map(({ id }) => id)));
        if (fault) throw new Error(fault);
        rules.push({ ...(rule as Rule), module });
      }
    } catch (error) {
      throw new UsageError(
        `Cannot load ${module ? `the rule module ${module}` : 'a custom rule'}: ${messageOf(error)}`,
      );
    }
  }
  return rules;
}
