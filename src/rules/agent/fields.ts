import { unique } from '../../base/collections.js';
import { joinSome, quote } from '../../base/words.js';
import { dataOf } from '../../model/reading.js';
import type { Reading } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { agent } from '../shared/examples.js';
import { firstOfEach, schemaFlaws, unknownKeyFlaws } from '../shared/field-flaws.js';
import { type Check, type CheckContext, type Flaw, otherReaders, reportFlaws } from '../shared/flaws.js';
import { losesFields } from '../shared/frontmatter-flaws.js';
import { bareModelFlaws, modelProblem } from '../shared/models.js';
import { SOURCES } from '../shared/sources.js';
import { lacksText } from './required.js';

function fieldFlaws(reading: Reading, context: CheckContext): Flaw[] {
  if (losesFields(reading, context)) return [];
  const isOwnFinding = ({ path = [] }: Flaw): boolean =>
    reading.format.required?.includes(String(path[0])) === true && lacksText(dataOf(reading)?.get(...path));
  const mismatches = firstOfEach(schemaFlaws(reading, context)).filter((flaw) => !isOwnFinding(flaw));
  const flaws = [...mismatches, ...unknownKeyFlaws(reading, context), ...bareModelFlaws(reading)];
  const [first, ...others] = flaws;
  if (!first || others.length === 0 || !reading.format.apart || otherReaders(context.project, reading).length === 0)
    return flaws;
  // The file was written for another host, and that is the one cause.
  const keys = unique(
    others.map(({ path, identity }) => quote(path?.[0] ?? identity?.replace('unknown ', '') ?? 'model')),
  );
  return [{ ...first, cause: `${first.cause} ${joinSome(keys)} ${keys.length > 1 ? 'do' : 'does'} not fit either.` }];
}

export const checks: Check[] = [{ roles: ['agent'], find: fieldFlaws }];

export default defineRule({
  id: 'agent.fields',
  severity: 'error',
  docs: {
    summary: "An agent's field has a type or value that a host does not know.",
    why: 'Claude Code loads the agent anyway, so there it is a warning. Codex, Gemini CLI and Copilot drop the agent, and OpenCode does not start.',
    source: SOURCES.agents,
    bad: agent('maxTurns: many'),
    good: agent('maxTurns: 20'),
  },
  component({ kind, data }, { report, known }) {
    if (kind === 'agent' && data) report(modelProblem(data, known));
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
