import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import rule from '../src/rules/substitution/load-time-command.js';
import { problemsOf } from '../src/run/test-rule.js';
import { memoryTree } from '../src/tree/memory.js';

function skillFor({ command, allowed }, name) {
  const tools = allowed ? `allowed-tools: ${JSON.stringify(allowed)}\n` : '';
  const line = /[\n`]/.test(command) ? `\`\`\`!\n${command}\n\`\`\`` : `!\`${command}\``;
  return `---\nname: ${name}\ndescription: A probe.\ndisable-model-invocation: true\n${tools}---\n\n${line}\n`;
}

// Each probe has a command, the skill's `allowed-tools`, and whether Claude Code let the command start.
const probes = readFileSync('conformance/load-time.jsonl', 'utf8').trim().split('\n').map(JSON.parse);
const pathOf = ({ inPlugin }, index) => `${inPlugin ? 'kit' : '.claude'}/skills/p${index}/SKILL.md`;
const files = {
  'kit/.claude-plugin/plugin.json': '{"name": "kit"}',
  ...Object.fromEntries(probes.map((probe, index) => [pathOf(probe, index), skillFor(probe, `p${index}`)])),
};
const reported = new Set(problemsOf(rule, memoryTree(files), { files }).map(({ file }) => file.path));
const wrong = probes.filter((probe, index) => reported.has(pathOf(probe, index)) === probe.runs);

it('reports no load-time command that Claude Code ran', () => {
  expect(wrong.filter(({ runs }) => runs)).toEqual([]);
});

it('reports the load-time commands that Claude Code refused, but for these', () => {
  expect(wrong.filter(({ runs }) => !runs).map(({ command }) => command)).toMatchInlineSnapshot(`
    [
      "time ls",
      "echo "$1"",
      "git log "$(git describe --tags)..HEAD"",
      "bash a.sh | head -1",
      "cd sub/.. && git status",
      "git log -1 --format="%h {a,b}"",
      "echo $0",
      "echo "a $1"",
      "bash a.sh $1",
      "cat ~/.zzz",
      "echo $(pwd) | head -1",
      "cat \${CLAUDE_PLUGIN_ROOT}/a.txt",
      "cat \${CLAUDE_PLUGIN_ROOT}/a.txt",
      "[ -f "$HOME/a" ] || echo no",
      "echo "a $(git log -1 | head -1)"",
      "grep a "$PWD/a.txt"",
      "git log "a$(pwd)"",
      "cd sub && git status; cd ..",
      "git log "@{u}..HEAD"",
      "git log --format='{a,b}'",
      "grep -E "a{1,2}" a.txt",
      "echo "a $(bash a.sh)"",
      "bash  a.sh",
      "cd sub && bash ../a.sh; cd ..",
    ]
  `);
});
