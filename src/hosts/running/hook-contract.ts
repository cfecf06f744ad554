import type { HostId } from '../host.js';

/** What a host gives a command hook, and what it takes back. docs/measurements.md has the method. */
export interface HookContract {
  host: HostId;
  version: string;
  /** Variables that people expect and the host never sets, by the field of the JSON on standard input that has the value. */
  unsetVariables: Readonly<Record<string, RegExp>>;
  /** More such names, too common to judge anywhere but in the command line itself. */
  unsetInLine: Readonly<Record<string, RegExp>>;
  /** The events whose hooks are of little use without their input. */
  eventsWithSubject: readonly string[];
  /** The values that a field of the output may have. With any other, the whole output is discarded. */
  values: Readonly<Record<'decision' | 'permissionDecision', readonly string[]>>;
  /** Fields that count only inside `hookSpecificOutput`. */
  specificFields: readonly string[];
}

export const CLAUDE_CODE_HOOKS: HookContract = {
  host: 'claude-code',
  version: '2.1.353',
  unsetVariables: {
    'tool_input.file_path':
      /^(?:CLAUDE_(?:(?:TOOL|EDITED|CHANGED|MODIFIED)_)?FILE(?:_?PATH)?S?|(?:CLAUDE_)?TOOL_INPUT_(?:FILE_?)?PATH)$/i,
    'tool_input.command': /^(?:CLAUDE_(?:BASH_|TOOL_)?COMMAND|(?:CLAUDE_)?TOOL_INPUT_COMMAND)$/i,
    tool_input:
      /^(?:CLAUDE_(?:CODE_|HOOK_)?)?TOOL_(?:INPUT|ARGS?|ARGUMENTS|PARAMS?|PARAMETERS)(?:_\w+)?$|^CLAUDE_HOOK_(?:INPUT|DATA|PAYLOAD)$/,
    tool_name: /^(?:CLAUDE_(?:CODE_|HOOK_)?)?TOOL_NAME$|^CLAUDE_TOOL$/,
    tool_response: /^(?:CLAUDE_(?:CODE_|HOOK_)?)?TOOL_(?:OUTPUT|RESULT|RESPONSE|EXIT_CODE)(?:_\w+)?$/,
    prompt: /^(?:CLAUDE_)?USER_(?:PROMPT|MESSAGE)$|^CLAUDE_(?:PROMPT|USER_INPUT)$/,
    message: /^CLAUDE_NOTIFICATION(?:_MESSAGE)?$/,
    hook_event_name: /^CLAUDE_(?:HOOK_EVENT(?:_NAME|_TYPE)?|HOOK_TYPE|EVENT_TYPE)$|^HOOK_EVENT_NAME$/,
    session_id: /^CLAUDE_SESSION_ID$/,
    transcript_path: /^(?:CLAUDE_)?TRANSCRIPT_PATH$/,
    stop_hook_active: /^(?:CLAUDE_)?STOP_HOOK_ACTIVE$/,
  },
  unsetInLine: {
    'tool_input.file_path': /^file(?:_?path|_?name)?s?$/i,
    'tool_input.command': /^command$/i,
    tool_input: /^(?:tool_input|ARGUMENTS|HOOK_INPUT)$/,
    tool_name: /^tool(?:_name)?$/i,
    prompt: /^PROMPT$/,
  },
  eventsWithSubject: ['PreToolUse', 'PostToolUse', 'PermissionRequest', 'UserPromptSubmit'],
  values: { decision: ['approve', 'block'], permissionDecision: ['allow', 'deny', 'ask', 'defer'] },
  specificFields: ['permissionDecision', 'additionalContext', 'updatedInput'],
};
