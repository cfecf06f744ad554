# The list under one hook event.
type: array
help: 'Write [{"matcher": "...", "hooks": [{"type": "command", "command": "..."}]}].'
items:
  type: object
  required: [hooks]
  properties:
    hooks:
      type: array
      help: 'Put the handlers in a list: {"hooks": [{"type": "command", "command": "..."}]}.'
      items:
        type: object
        required: [type]
        properties:
          type: { enum: [command, plugin, runtime], expects: '"command"', help: 'Use a "command" handler.' }
        if: { required: [type], properties: { type: { const: command } } }
        then: { required: [command], properties: { command: { type: string } } }
