type: object
required: [name]
properties:
  $schema: {}
  name: { type: string, minLength: 1 }
  displayName: &text { type: string }
  description: *text
  version: *text
  publisher: *text
  homepage: *text
  repository: *text
  license: *text
  logo: *text
  category: *text
  keywords: &texts { type: array, items: *text, help: 'Write it as ["one", "two"].' }
  tags: *texts
  author:
    { type: object, help: 'Write it as {"name": "..."}.', required: [name], properties: { name: *text, email: *text } }
  skills: &paths { type: [string, array], items: *text }
  agents: *paths
  commands: *paths
  rules: *paths
  hooks: {}
  mcpServers: {}
  variables: {}
  minClientVersions: {}
additionalProperties: false
