type: object
required: [name, version]
properties:
  name: { type: string, minLength: 1 }
  version: { not: { enum: ["", null, 0, false] }, expects: a version, help: 'Write a version such as "1.0.0".' }
  settings: { type: [array, "null"], expects: a list, help: 'Write [{"name": "...", "envVar": "..."}].' }
  mcpServers:
    { type: [object, "null"], expects: a map of servers, help: Write the servers here instead of naming a file. }
