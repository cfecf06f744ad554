# plugin.json under the Agent Plugins 1.0 standard.
type: object
required: [$schema, name]
properties:
  $schema: { const: "https://agent-plugins.org/schemas/1.0.0/plugin.schema.json" }
  name:
    type: string
    pattern: "^(?=.{1,64}$)(?!.*(--|\\.\\.))[a-z0-9]([a-z0-9.-]*[a-z0-9])?$"
    expects: 1-64 lower-case letters, digits, and single inner hyphens or dots
  version: &text { type: string }
  description: *text
  homepage: *text
  repository: *text
  license: *text
  author: { type: object, properties: { name: *text, email: *text, url: *text }, additionalProperties: false }
  keywords: { type: array, items: *text }
  extensions: { type: object, additionalProperties: { type: object } }
additionalProperties: false
