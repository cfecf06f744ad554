type: object
required: [name, plugins, owner]
properties:
  name: { type: string, minLength: 1 }
  owner: { type: object, help: 'Write "owner": {"name": "..."}.', required: [name] }
  plugins: { type: array, items: { type: object } }
