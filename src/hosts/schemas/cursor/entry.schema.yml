type: object
required: [name, source]
properties:
  name: { type: string, minLength: 1 }
  source: { type: string, help: 'Give a path such as "plugins/name".' }
