properties:
  name: &text { type: string }
  description: *text
  developer_instructions: *text
  model: *text
  model_reasoning_effort: *text
  nickname_candidates: { type: array, items: *text }
  sandbox_mode: { enum: [read-only, workspace-write, danger-full-access] }
  tools: &table { type: object, expects: a table, help: "Remove it, or write the table as in config.toml." }
  skills: *table
  mcp_servers: *table
