import { entriesOf, isRecord } from '../../base/collections.js';
import { kindOfValue, quote } from '../../base/words.js';
import { RESERVED_MCP_SERVERS } from '../../hosts/names.js';
import { isClaudeProject } from '../../model/discovery/find-setup.js';
import { membersOf, sectionOf } from '../../model/hooks.js';
import type { Reading } from '../../model/types.js';
import { findMismatches } from '../../schema/explain.js';
import { defineRule } from '../rule.js';
import { mcp } from '../shared/examples.js';
import { mismatchFlaw } from '../shared/field-flaws.js';
import { type Check, type CheckContext, type Flaw, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';

function* wrapperFlaws(
  { file: { data }, plugin, path, projectFolder }: Reading,
  { project }: CheckContext,
): Generator<Flaw> {
  if (path.length > 0 || !data || data.get('mcpServers') !== undefined) return;
  // A plugin may leave the wrapper out, and a subfolder that shows no sign of being a project may be made into one.
  const mayBePlugin = !!plugin || (!!projectFolder && !isClaudeProject(project.tree, projectFolder));
  const [key] = entriesOf(data.value).find(([name]) => !mayBePlugin || name === 'servers') ?? [];
  if (key === undefined && isRecord(data.value)) return;
  yield {
    words: ['unwrapped'],
    span: key === undefined ? data.keySpanOf() : data.keySpanOf(key),
    cause: 'The servers are not under "mcpServers".',
    help: 'Write {"mcpServers": {"name": {...}}}.',
  };
}

function* serverFlaws(reading: Reading): Generator<Flaw> {
  const { member } = reading.format;
  const section = sectionOf(reading);
  if (!section || !member) return;
  const { data, path } = section;
  if (!isRecord(data.get(...path))) {
    const cause = `"mcpServers" must be a map from names to servers, not ${kindOfValue(data.get(...path))}.`;
    yield { words: ['not-a-map'], span: data.spanOf(...path), cause, help: 'Give each server its name as the key.' };
  }
  for (const [name] of membersOf(section).filter(([key]) => key !== '$schema')) {
    for (const mismatch of findMismatches(member, data, [...path, name])) {
      const flaw = mismatchFlaw(mismatch, data, path);
      yield { ...flaw, cause: `In the server ${quote(name)}, ${flaw.cause}` };
    }
    if (!RESERVED_MCP_SERVERS.includes(name)) continue;
    const cause = `The server name ${quote(name)} is reserved.`;
    yield { words: ['reserved'], span: data.keySpanOf(...path, name), cause, help: 'Rename the server.' };
  }
}

export const checks: Check[] = [
  { roles: ['mcp'], find: wrapperFlaws },
  { roles: ['mcp'], find: serverFlaws },
];

export default defineRule({
  id: 'mcp.schema',
  severity: 'error',
  docs: {
    summary: 'An MCP server has the wrong shape, or the servers are under the wrong key.',
    source: SOURCES.mcp,
    bad: mcp({ url: 'https://mcp.example.com/' }),
    good: mcp({ type: 'http', url: 'https://mcp.example.com/' }),
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
