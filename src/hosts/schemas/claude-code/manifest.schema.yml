# The fields that plugin.json and a marketplace entry share. Paths have a rule of their own.
type: object
required: [name]
properties:
  $schema: { type: string }
  name: { type: string, minLength: 1, help: 'Write a kebab-case name, such as "release-kit".' }
  displayName: { type: string }
  version: { type: string, help: 'Write it in quotes, such as "1.0.0".' }
  description: { type: string }
  license: { type: string }
  homepage: { type: string, pattern: "^[a-zA-Z][a-zA-Z0-9+.-]*:\\S", expects: a URL }
  repository: { type: string, help: Write just the URL. }
  author:
    type: object
    help: 'Write it as {"name": "..."}.'
    required: [name]
    properties: { name: { type: string }, email: { type: string }, url: { type: string } }
  keywords: { type: array, items: { type: string }, help: 'Write it as ["one", "two"].' }
  defaultEnabled: { type: boolean }
  metadata: { type: object }
  skills: &paths { type: [string, array], items: { type: string, help: 'Write a path such as "./skills/name".' } }
  commands: { type: [string, array, object], items: { type: string } }
  agents: *paths
  outputStyles: *paths
  workflows: *paths
  hooks: &inline { type: [string, array, object] }
  mcpServers: *inline
  lspServers: *inline
  experimental: { type: object }
  userConfig:
    type: object
    additionalProperties:
      type: object
      required: [type, title, description]
      properties:
        type: { enum: [string, number, boolean, directory, file] }
        title: { type: string }
        description: { type: string }
        sensitive: { type: boolean }
        required: { type: boolean }
        multiple: { type: boolean }
        min: { type: number }
        max: { type: number }
  channels: { type: array, items: { type: object, required: [server] } }
  dependencies: { type: array, items: { type: [string, object], required: [name] } }
  settings: {}
  icon: {}
additionalProperties: false
