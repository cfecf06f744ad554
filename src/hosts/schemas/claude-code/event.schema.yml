# The list under one hook event.
type: array
help: 'Write [{"matcher": "...", "hooks": [{"type": "command", "command": "..."}]}].'
items:
  type: object
  required: [hooks]
  properties:
    matcher: { type: string, help: 'Join several names with "|", such as "Edit|Write".' }
    hooks:
      type: array
      help: 'Put the handlers in a list: {"hooks": [{"type": "command", "command": "..."}]}.'
      items:
        type: object
        required: [type]
        properties:
          type: { enum: [command, http, mcp_tool, prompt, agent], help: 'Write "type": "command" for a shell command.' }
          if: &text { type: string }
          timeout: { type: number, exclusiveMinimum: 0, help: Give the seconds as a number. }
          statusMessage: *text
          once: &flag { type: boolean }
        allOf:
          - if: { required: [type], properties: { type: { const: command } } }
            then:
              required: [command]
              properties:
                command: *text
                args: &texts { type: array, items: *text }
                async: *flag
                asyncRewake: *flag
                shell: { enum: [bash, powershell] }
                onFailure: &failure { enum: [continue, block] }
          - if: { required: [type], properties: { type: { const: http } } }
            then:
              required: [url]
              properties: { url: *text, headers: { type: object }, allowedEnvVars: *texts, onFailure: *failure }
          - if: { required: [type], properties: { type: { const: mcp_tool } } }
            then: { required: [server, tool], properties: { server: *text, tool: *text, input: { type: object } } }
          - if: { required: [type], properties: { type: { enum: [prompt, agent] } } }
            then: { required: [prompt], properties: { prompt: *text, model: *text, continueOnBlock: *flag } }
