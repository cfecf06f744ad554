# The list under one hook event.
type: array
help: 'Write [{"matcher": "...", "hooks": [{"type": "command", "command": "..."}]}].'
items:
  type: object
  required: [hooks]
  properties:
    matcher: { type: [string, "null"], expects: a string, help: 'Join several names with "|", such as "Edit|Write".' }
    hooks:
      type: array
      help: 'Put the handlers in a list: {"hooks": [{"type": "command", "command": "..."}]}.'
      items:
        type: object
        required: [type]
        properties:
          type: { enum: [command, mcp_tool, prompt, agent], help: 'Write "type": "command" for a shell command.' }
        if: { required: [type], properties: { type: { const: command } } }
        then:
          required: [command]
          properties:
            command: { type: string }
            timeout:
              {
                type: [integer, "null"],
                minimum: 0,
                expects: a whole number,
                help: Give the seconds as a whole number.,
              }
            async: { type: boolean }
            statusMessage: { type: [string, "null"], expects: a string }
