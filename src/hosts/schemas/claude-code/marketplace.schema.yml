type: object
required: [name, owner, plugins]
properties:
  $schema: &text { type: string }
  name: { type: string, minLength: 1 }
  owner:
    type: object
    help: 'Write "owner": {"name": "..."}.'
    required: [name]
    properties: { name: *text, email: *text, url: *text }
  plugins: { type: array, items: { type: object } }
  description: *text
  version: *text
  metadata: { type: object, properties: { pluginRoot: *text } }
  allowCrossMarketplaceDependenciesOn: { type: array }
  renames: {}
additionalProperties: false
