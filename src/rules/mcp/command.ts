import { nameOf } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { GEMINI_MANIFEST } from '../../hosts/names.js';
import { serverCommandsOf } from '../../model/commands.js';
import { isForClaude } from '../../model/hooks.js';
import type { Project } from '../../model/project.js';
import { isGenerated } from '../../model/references/generated.js';
import { resolveReference } from '../../model/references/resolve.js';
import type { ProjectFile } from '../../model/types.js';
import { pathsUnder } from '../../tree/resolve.js';
import { defineRule, type Example } from '../rule.js';
import { json, plugin } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const server = (script: string): Example =>
  plugin({}, { '.mcp.json': json({ mcpServers: { notes: { command: 'node', args: [script] } } }), 'server.js': '' });

const BUILD_SETTINGS = /\.ya?ml$|^Makefile$/;

/** Gemini CLI installs an extension from the archive of its latest release, which the build may add files to. */
function isReleasedAsArchive({ tree, files }: Project, { path }: ProjectFile): boolean {
  if (nameOf(path) !== GEMINI_MANIFEST) return false;
  const packs = (build: string): boolean => /\btar[ .]|\bzip\b/.test(build) && build.includes(path);
  const atRoot = [...(tree.list('')?.keys() ?? [])].filter((name) => BUILD_SETTINGS.test(name));
  return [...atRoot, ...pathsUnder(tree, '.github/workflows')].some((each) => packs(files.find(each)?.text ?? ''));
}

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
    for (const { server, references, origin, commands } of serverCommandsOf(section)) {
      for (const script of references.filter(({ kind, isOptional }) => kind === 'command' && !isOptional)) {
        const { written, anchor, target, span } = script;
        if ((!anchor && !written.startsWith('./')) || / |node_modules|venv/.test(target)) continue;
        const { status, expected = '', base } = resolveReference(project.files, script, origin);
        const hasOwnFolder = section.data.get(...section.path, server, 'cwd') !== undefined;
        if (!anchor && base === 'plugin' && !hasOwnFolder && isForClaude(section)) {
          const message = `${quote(written)} is looked up in the user's project, not in the plugin.`;
          report({ span, certainty: 'likely', message, help: `Write "\${CLAUDE_PLUGIN_ROOT}/${target}".` });
        }
        const isBuilt = status === 'missing' && isGenerated(project.files, expected);
        const buildsItself = commands.some(({ args }) => args.some(({ text }) => text === 'build'));
        if (status !== 'missing' || (isBuilt && (!section.plugin || buildsItself))) continue;
        report({
          span,
          certainty: isReleasedAsArchive(project, section.file) ? 'possible' : isBuilt ? 'may-be-meant' : 'certain',
          message: `${quote(written)} ${isBuilt ? 'is ignored by git' : 'does not exist'}, so the server ${quote(server)} cannot start.`,
          help: 'Commit the file, or correct the path.',
        });
      }
    }
  },
});
