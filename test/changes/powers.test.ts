import { describe, expect, it } from 'vitest';
import { powersOf } from '../../src/changes/powers.js';
import { discover } from '../../src/model/discover.js';
import { memoryTree } from '../../src/tree/memory.js';
import { body, fields, hook, json, plugin, runs, skill, skillText } from '../support/cases.js';

const powersIn = ({ files }, includes = () => true) => powersOf(discover(memoryTree(files)), includes);
const agent = (text) => plugin({}, { 'agents/a.md': skillText({ name: 'a', fields: text }) });
const settings = (permissions) => ({ files: { '.claude/settings.json': json({ permissions }) } });
const servers = (mcpServers) => ({ files: { '.mcp.json': json({ mcpServers }) } });

describe('the powers of a file', () => {
  it.each([
    [skill(), []],
    [fields('allowed-tools: Read, Bash(git:*)'), ['tool Read', 'tool Bash(git:*)']],
    [body('Today is !`date`.'), ['load-time date']],
    [agent(''), ['tool every tool']],
    [agent('tools: Read\npermissionMode: plan'), ['tool Read', 'tool permissionMode: plan']],
    [settings({ allow: ['Read'], deny: ['Bash'], defaultMode: 'plan' }), ['tool Read', 'tool defaultMode: plan']],
    [settings(undefined), []],
    [hook('Stop', runs('true')), ['hook Stop: true']],
    [
      hook('PreToolUse', { matcher: 'Bash', hooks: [{ type: 'prompt', prompt: 'Safe?' }] }),
      ['hook PreToolUse Bash: Safe?'],
    ],
    [hook('Stop', { hooks: [{ type: 'mcp_tool', tool: 'save' }] }), ['hook Stop: save']],
    [servers({ a: { command: 'serve', args: ['-v', 1] }, b: null }), ['mcp a: serve -v', 'mcp b: ']],
    [servers({ a: { url: 'wss://acme.io/a' } }), ['mcp a: wss://acme.io/a', 'host acme.io']],
    [body('See http://A.acme.io. And https://a.acme.io/b, ws://me@b.acme.io.'), ['host a.acme.io', 'host b.acme.io']],
    [body('http://localhost.lan http://127.0.0.1 https://example.com https://a.example.org http://intranet'), []],
    [
      body('http://myexample.com http://example.com.io http://a.localhost'),
      ['host myexample.com', 'host example.com.io', 'host a.localhost'],
    ],
  ])('are listed (%#)', (example, expected) => {
    expect(powersIn(example).map(({ kind, what }) => `${kind} ${what}`)).toEqual(expected);
    expect(powersIn(example, () => false)).toEqual([]);
  });

  it('include a script, known by its name, its first line or what runs it', () => {
    const bundled = { 'a.py': '', 'b.mjs': '', 'c.js': '', d: '#!/bin/sh\n', 'e.sh.txt': 'No #!' };
    const others = { ...skill({}, bundled).files, 'f.txt': 'true', 'site/unused.js': '' };
    const powers = powersIn(hook('Stop', runs('sh "${CLAUDE_PLUGIN_ROOT}/f.txt"'), others));
    const scripts = powers.filter(({ kind, what }) => kind === 'script' && what === 'new');
    expect(scripts.map(({ file }) => file.split('/').at(-1)).sort()).toEqual(['a.py', 'b.mjs', 'c.js', 'd', 'f.txt']);
  });
});
