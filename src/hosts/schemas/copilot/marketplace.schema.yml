type: object
required: [name, owner, plugins]
properties:
  name: { type: string, minLength: 1 }
  owner:
    { type: object, help: 'Write "owner": {"name": "..."}.', required: [name], properties: { name: { type: string } } }
  plugins: { type: array, items: { type: object } }
