import { resolve } from 'node:path';
import { isRecord, unique } from '../../base/collections.js';
import { UsageError } from '../../base/errors.js';

export type HookEvent =
  | { kind: 'edit'; cwd: string; files: string[] }
  | { kind: 'stop'; cwd: string; transcript?: string }
  | { kind: 'other' };

const EDIT_EVENT = /^(?:PostToolUse|AfterTool)$/i;
const STOP_EVENT = /^(?:Stop|SubagentStop|AfterAgent|agentStop)$/i;
// Tools that only read name a file too, and a hook without a matcher hears of them.
const READING_TOOL = /^(?:read|view|grep|glob|list|ls$|search)/i;
const PATH_KEYS = ['file_path', 'filePath', 'path'];
const PATCHED_FILE = /^\*\*\* (?:Add File|Update File|Move to): (.+)$/gm;

const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value !== '' ? value : undefined);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** A tool's input is an object, that object as JSON text, or a patch. */
function filesIn(input: unknown): string[] {
  if (Array.isArray(input)) return input.flatMap(filesIn);
  if (isRecord(input)) {
    const named = PATH_KEYS.flatMap((key) => textOf(input[key]) ?? []);
    return named.length > 0 ? named : filesIn([input.command, input.input, input.patch]);
  }
  if (typeof input !== 'string') return [];
  const parsed = parseJson(input);
  return isRecord(parsed) ? filesIn(parsed) : [...input.matchAll(PATCHED_FILE)].map(([, path = '']) => path.trim());
}

/** Reads the event of any host. They differ in little but the names of their keys. */
export function parseEvent(json: string): HookEvent {
  const event = parseJson(json);
  if (!isRecord(event)) throw new UsageError("--agent-hook expects the host's event as JSON on standard input.");
  const cwd = resolve(textOf(event.cwd) ?? '.');
  const input = event.tool_input ?? event.toolArgs;
  // Copilot's events carry no name.
  const name = textOf(event.hook_event_name) ?? (input ? 'PostToolUse' : event.stopReason ? 'Stop' : '');
  if (EDIT_EVENT.test(name) && !READING_TOOL.test(textOf(event.tool_name ?? event.toolName) ?? ''))
    return { kind: 'edit', cwd, files: unique(filesIn(input).map((file) => resolve(cwd, file))) };
  // The agent is stopping for the second time, after a hook sent it back. To do so again could go on for ever.
  if (STOP_EVENT.test(name) && !event.stop_hook_active && !event.stopHookActive)
    return { kind: 'stop', cwd, transcript: textOf(event.transcript_path ?? event.transcriptPath) };
  return { kind: 'other' };
}
