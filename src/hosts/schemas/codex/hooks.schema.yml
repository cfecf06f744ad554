properties:
  hooks: {}
  description: { type: [string, "null"], expects: a string }
additionalProperties: false
