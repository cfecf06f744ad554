import { hook, runs } from './cases.js';

const INTERPRETERS = { sh: 'bash', py: 'python3', js: 'node', rb: 'ruby', pl: 'perl', ps1: 'pwsh -File' };

/** A plugin whose hook starts the first of some scripts in its hooks folder. */
export function hookScripts(scripts, event = 'PreToolUse') {
  const [first] = Object.keys(scripts);
  const files = Object.fromEntries(Object.entries(scripts).map(([name, text]) => [`hooks/${name}`, `${text}\n`]));
  const command = `${INTERPRETERS[first.split('.').at(-1)] ?? 'bash'} "\${CLAUDE_PLUGIN_ROOT}/hooks/${first}"`;
  return hook(event, runs(command), files);
}

export const shellHook = (text, event) => hookScripts({ 'a.sh': text }, event);
export const pythonHook = (text, event) => hookScripts({ 'a.py': text }, event);
export const nodeHook = (text, event) => hookScripts({ 'a.js': text }, event);

export const inlineHook = (command, event = 'PreToolUse') => hook(event, runs(command));

/** The same, with a finding expected on the command. */
export function faultyInlineHook(command, event) {
  const { files } = inlineHook(command, event);
  const written = JSON.stringify(command);
  return { files: { ...files, 'hooks/hooks.json': files['hooks/hooks.json'].replace(written, () => `«${written}»`) } };
}

export const frontmatterHook = (command) =>
  `hooks:\n  PreToolUse:\n    - hooks:\n        - type: command\n          command: ${command}`;
