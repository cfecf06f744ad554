/** A line of conformance/load-time.jsonl. */
export interface LoadTimeProbe {
  command: string;
  /** The skill's `allowed-tools`. */
  allowed?: string;
  inPlugin?: boolean;
  /** Claude Code let the command start. */
  runs: boolean;
}

export function skillFor({ command, allowed }: LoadTimeProbe, name: string): string {
  const tools = allowed ? `allowed-tools: ${JSON.stringify(allowed)}\n` : '';
  const line = /[\n`]/.test(command) ? `\`\`\`!\n${command}\n\`\`\`` : `!\`${command}\``;
  return `---\nname: ${name}\ndescription: A probe.\ndisable-model-invocation: true\n${tools}---\n\n${line}\n`;
}
