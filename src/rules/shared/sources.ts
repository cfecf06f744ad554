const CLAUDE_CODE = 'https://code.claude.com/docs/en';

export const SOURCES = {
  spec: 'https://agentskills.io/specification',
  uploads: 'https://platform.claude.com/docs/en/build-with-claude/skills-guide',
  skills: `${CLAUDE_CODE}/skills`,
  agents: `${CLAUDE_CODE}/sub-agents`,
  outputStyles: `${CLAUDE_CODE}/output-styles`,
  permissions: `${CLAUDE_CODE}/permissions`,
  hooks: `${CLAUDE_CODE}/hooks`,
  plugins: `${CLAUDE_CODE}/plugins-reference`,
  marketplaces: `${CLAUDE_CODE}/plugin-marketplaces`,
  mcp: `${CLAUDE_CODE}/mcp`,
  codex: 'https://github.com/openai/codex',
  agentPlugins: 'https://github.com/agentplugins/agent-plugins-spec',
} as const;
