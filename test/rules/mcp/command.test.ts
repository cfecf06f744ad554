import { describe, expect, it } from 'vitest';
import rule from '../../../src/rules/mcp/command.js';
import { at, cases, json, plugin } from '../../support/cases.js';
import { lintFiles } from '../../support/project.js';

cases(rule, {
  'points at the argument': at(rule.docs.bad, '«"${CLAUDE_PLUGIN_ROOT}/index.js"»'),
});

function missingIn(line) {
  const [command, ...args] = line.split(' ');
  const servers = json({ mcpServers: { notes: { command, args, cwd: '${CLAUDE_PLUGIN_ROOT}' } } });
  const findings = lintFiles(plugin({}, { '.mcp.json': servers }).files).filter((each) => each.rule === rule.id);
  return findings.map(({ message }) => message.split('"')[1]);
}

describe("a server that starts in the plugin's folder", () => {
  it.each([
    'npx -y @example/notes@latest',
    'npx example/notes',
    'env A=1 bunx @example/notes',
    'npx --registry https://registry.example/ notes',
    'npx --cache ./cache notes',
    'deno run -A jsr:@example/notes',
    'deno task start',
    'uv run --from git+https://example.com/notes notes',
    'uv run --config-file ./uv.toml notes',
    'uv run https://example.com/notes.py',
    'node --run start',
    'ruby -S bundle',
  ])('needs no file for %s', (line) => expect(missingIn(line)).toEqual([]));

  it.each([
    ['npx ./bin/notes', './bin/notes'],
    ['npx -y tsx@4 watch src/a.ts', 'src/a.ts'],
    ['deno run --allow-net a.ts', 'a.ts'],
    ['node --no-warnings bin/notes', 'bin/notes'],
    ['php artisan serve', 'artisan'],
  ])('needs the file in %s', (line, path) => expect(missingIn(line)).toEqual([path]));
});
