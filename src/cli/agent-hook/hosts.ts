/** How a host wants a hook's answer. Codex refuses keys that it does not know, so no one object suits all. */
interface Replies {
  /** Adds text to the result of the agent's edit. */
  afterEdit(text: string): object;
  /** Sends the agent back to work. */
  atStop(text: string): object;
}

const contextFor =
  (hookEventName: string) =>
  (additionalContext: string): object => ({ hookSpecificOutput: { hookEventName, additionalContext } });

const block = (reason: string): object => ({ decision: 'block', reason });

export const REPLIES = {
  'claude-code': { afterEdit: contextFor('PostToolUse'), atStop: block },
  codex: { afterEdit: contextFor('PostToolUse'), atStop: block },
  gemini: { afterEdit: contextFor('AfterTool'), atStop: block },
  copilot: { afterEdit: (additionalContext) => ({ additionalContext }), atStop: block },
} satisfies Record<string, Replies>;

export type HookHost = keyof typeof REPLIES;
