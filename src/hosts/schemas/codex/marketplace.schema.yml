type: object
required: [name, plugins]
properties:
  name: { type: string, minLength: 1 }
  plugins: { type: array, items: { type: object } }
  interface:
    {
      type: [object, "null"],
      expects: a map,
      properties: { displayName: { type: [string, "null"], expects: a string } },
    }
