properties:
  name: &text { type: string }
  description: *text
  tools: { type: [string, array], items: *text, help: "Write a list such as [read, search], or leave it out." }
  skills: { type: array, help: 'Write it as ["one", "two"].' }
  infer: &flag { type: boolean, help: Write true or false without quotes. }
  user-invocable: *flag
  disable-model-invocation: *flag
  mcp-servers:
    type: object
    help: Give each server its name as the key.
    additionalProperties:
      type: object
      required: [tools]
      properties:
        tools: { type: array, help: 'Write tools: ["*"] to allow all of the server''s tools.' }
        type: { enum: [local, stdio, http, sse] }
