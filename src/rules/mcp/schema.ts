import { entriesOf, isRecord } from '../../base/collections.js';
import { kindOfValue, quote } from '../../base/words.js';
import { RESERVED_MCP_SERVERS } from '../../hosts/names.js';
import { membersOf } from '../../model/hooks.js';
import { findMismatches } from '../../schema/explain.js';
import { defineRule } from '../rule.js';
import { mcp } from '../shared/examples.js';
import { mismatchProblem } from '../shared/mismatch.js';
import { SOURCES } from '../shared/sources.js';
import validateServer from './server.schema.yml';

const LOADS_NONE = 'Claude Code loads no server from this file.';

export default defineRule({
  id: 'mcp.schema',
  severity: 'error',
  docs: {
    summary: 'An MCP server has the wrong shape, or the servers are under the wrong key.',
    source: SOURCES.mcp,
    bad: mcp({ url: 'https://mcp.example.com/' }),
    good: mcp({ type: 'http', url: 'https://mcp.example.com/' }),
  },
  config({ kind, file: { data }, plugin }, { report }) {
    if (kind !== 'mcp' || !data || data.get('mcpServers') !== undefined) return;
    const [key] = entriesOf(data.value).find(([name]) => !plugin || name === 'servers') ?? [];
    if (key === undefined && isRecord(data.value)) return;
    const span = key === undefined ? data.keySpanOf() : data.keySpanOf(key);
    report({
      span,
      message: `The servers are not under "mcpServers". ${LOADS_NONE}`,
      help: 'Write {"mcpServers": {"name": {...}}}.',
    });
  },
  mcp(section, { report }) {
    const { data, path } = section;
    if (!isRecord(data.get(...path))) {
      const message = `"mcpServers" must be a map from names to servers, not ${kindOfValue(data.get(...path))}. ${LOADS_NONE}`;
      report({ span: data.spanOf(...path), message, help: 'Give each server its name as the key.' });
    }
    for (const [name] of membersOf(section).filter(([key]) => key !== '$schema')) {
      for (const mismatch of findMismatches(validateServer, data, [...path, name])) {
        report(mismatchProblem(mismatch, `Claude Code drops the server ${quote(name)}.`));
      }
      if (!RESERVED_MCP_SERVERS.includes(name) || section.plugin) continue;
      const message = `The server name ${quote(name)} is reserved by Claude Code.`;
      report({ span: data.keySpanOf(...path, name), severity: 'warning', message, help: 'Rename the server.' });
    }
  },
});
