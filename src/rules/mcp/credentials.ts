import { entriesOf } from '../../base/collections.js';
import { quote } from '../../base/words.js';
import { membersOf } from '../../model/hooks.js';
import { isLiteralCredential } from '../../parse/secrets/credentials.js';
import { defineRule } from '../rule.js';
import { mcp } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

export default defineRule({
  id: 'mcp.credentials',
  severity: 'warning',
  docs: {
    summary: 'An MCP server has a literal credential in `env` or `headers`.',
    why: 'The file is shared with everyone. A value that is plainly a real secret is an error under `secrets.*` instead.',
    source: SOURCES.mcp,
    bad: mcp({ command: 'notes-server', env: { DB_PASSWORD: 'correct-horse' } }),
    good: mcp({ command: 'notes-server', env: { DB_PASSWORD: '${DB_PASSWORD}' } }),
  },
  mcp(section, { report }) {
    const { data, file } = section;
    for (const path of membersOf(section).flatMap(([name]) =>
      ['env', 'headers'].map((key) => [...section.path, name, key]),
    )) {
      for (const [key, value] of entriesOf(data.get(...path))) {
        if (typeof value !== 'string' || !isLiteralCredential(key, value)) continue;
        const span = data.spanOf(...path, key);
        if (file.secrets.some(({ start }) => start >= span.start && start < span.end)) continue;
        report({
          span,
          conceal: value,
          message: `${quote(key)} is a literal credential in a shared file.`,
          help: 'Write "${NAME}" to read it from the environment.',
        });
      }
    }
  },
});
