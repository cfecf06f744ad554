# A remote agent has other keys, which were not measured.
if:
  {
    anyOf:
      [
        { required: [kind], properties: { kind: { const: remote } } },
        { required: [agent_card_url] },
        { required: [agent_card_json] },
      ],
  }
else:
  properties:
    name: &text { type: string }
    description: *text
    kind: { const: local }
    display_name: *text
    model: *text
    temperature: { type: number }
    max_turns: &count { type: integer, minimum: 1 }
    timeout_mins: *count
    mcp_servers: { type: object }
    tools:
      type: array
      help: "Write a list of Gemini CLI's tools, such as [read_file, grep_search], or leave it out."
      items:
        type: string
        expects: a tool of Gemini CLI
        help: Use its names, such as read_file, grep_search, glob, replace, write_file and run_shell_command.
        pattern: "^(\\*|mcp_\\*|mcp_[a-zA-Z0-9.:-]+_(\\*|[\\w.:-]+)|discovered_tool_.*|glob|grep_search|search_file_content|list_directory|read_file|read_many_files|write_file|replace|run_shell_command|google_web_search|web_fetch|write_todos|activate_skill|ask_user|get_internal_docs|enter_plan_mode|exit_plan_mode|update_topic|complete_task|invoke_agent|read_mcp_resource|list_mcp_resources|tracker_(create_task|update_task|get_task|list_tasks|add_dependency|visualize))$"
  additionalProperties: false
