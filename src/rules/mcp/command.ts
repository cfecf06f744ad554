import { isRecord, itemsOf } from '../../base/collections.js';
import { joinPath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { membersOf } from '../../model/hooks.js';
import { isMissing } from '../../tree/resolve.js';
import { isGenerated } from '../references/moved.js';
import { defineRule, type Example } from '../rule.js';
import { json, plugin } from '../shared/examples.js';
import { splitAnchor } from '../shared/mentions.js';
import { SOURCES } from '../shared/sources.js';

const SCRIPT = /\.(?:[cm]?js|ts|py|sh|rb|jar)$/;

const server = (script: string): Example =>
  plugin({}, { '.mcp.json': json({ mcpServers: { notes: { command: 'node', args: [script] } } }), 'server.js': '' });

export default defineRule({
  id: 'mcp.command',
  severity: 'error',
  docs: {
    summary: 'An MCP server starts a local file that is absent.',
    source: SOURCES.mcp,
    bad: server('${CLAUDE_PLUGIN_ROOT}/index.js'),
    good: server('${CLAUDE_PLUGIN_ROOT}/server.js'),
  },
  mcp(section, { report, project }) {
    const { data, plugin: owner, projectFolder } = section;
    for (const [name, fields] of membersOf(section)) {
      if (!isRecord(fields) || fields.cwd !== undefined) continue;
      for (const [index, word] of [fields.command, ...itemsOf(fields.args)].entries()) {
        if (typeof word !== 'string' || (index > 0 && !SCRIPT.test(word))) continue;
        const { anchor, path } = splitAnchor(word);
        const span = data.spanOf(...section.path, name, ...(index === 0 ? ['command'] : ['args', index - 1]));
        const isRelative = word.startsWith('./');
        if (owner && isRelative && project.files.find(joinPath(owner.root, path))) {
          const message = `${quote(word)} is looked up in the user's project, not in the plugin.`;
          report({ span, severity: 'warning', message, help: `Write "\${CLAUDE_PLUGIN_ROOT}/${path}".` });
        }
        const folder =
          anchor === 'plugin' ? owner?.root : isRelative || anchor === 'project' ? projectFolder : undefined;
        if (
          folder === undefined ||
          /[$ ]|node_modules|venv/.test(path) ||
          !isMissing(project.tree, joinPath(folder, path))
        )
          continue;
        const isBuilt = isGenerated(project, joinPath(folder, path));
        if (isBuilt && !owner) continue;
        const message = `${quote(word)} ${isBuilt ? 'is ignored by git' : 'does not exist'}, so the server ${quote(name)} cannot start.`;
        report({
          span,
          severity: isBuilt ? 'warning' : 'error',
          message,
          help: 'Commit the file, or correct the path.',
        });
      }
    }
  },
});
