import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { license, name, version } from '../package.json';

const hooks = [
  { type: 'command', command: 'node "${CLAUDE_PLUGIN_ROOT}/cli.js" --agent-hook claude-code', timeout: 30 },
];

const FILES = {
  '.claude-plugin/plugin.json': {
    name,
    version,
    description: 'Checks each skill and plugin as Claude edits it, and tells Claude what to fix.',
    author: { name: 'The skillgate contributors' },
    license,
  },
  'hooks/hooks.json': { hooks: { PostToolUse: [{ matcher: 'Edit|Write', hooks }], Stop: [{ hooks }] } },
};

/**
 * Makes the folder of the bundles a Claude Code plugin. The repository's root cannot be the plugin: there Claude Code
 * would find the lockfile, and install every development dependency.
 */
export function writePlugin(folder: string): void {
  for (const [path, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `${JSON.stringify(content, null, 2)}\n`);
  }
}
