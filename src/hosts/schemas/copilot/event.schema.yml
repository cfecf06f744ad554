# The list under one hook event. It holds handlers, or groups of them as Claude Code writes them.
type: array
help: 'Write [{"type": "command", "bash": "..."}].'
items:
  if: { type: object, required: [hooks] }
  then:
    properties:
      matcher: { type: string, minLength: 1, expects: a pattern, help: 'Leave "matcher" out to match everything.' }
      hooks:
        type: array
        items: &handler
          type: object
          properties:
            type: { enum: [command, http, prompt], expects: '"command" or "http"', help: 'Use a "command" handler.' }
            timeout: &seconds { type: number, help: Give the seconds as a number. }
            timeoutSec: *seconds
          if:
            anyOf:
              - { required: [type], properties: { type: { not: { const: command } } } }
              - { required: [bash] }
              - { required: [powershell] }
              - { required: [exec] }
          else: { required: [command], help: 'Give the command under "bash", "powershell" or "command".' }
  else: *handler
