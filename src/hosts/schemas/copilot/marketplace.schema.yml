type: object
required: [name, owner, plugins]
properties:
  name: { type: string, minLength: 1 }
  owner:
    type: object
    help: 'Write "owner": {"name": "..."}.'
    required: [name]
    properties:
      name: { type: string }
      email:
        {
          type: string,
          pattern: "^[^\\s@]+@[^\\s@]+\\.[A-Za-z]{2,}$",
          expects: an email address,
          help: "Correct it, or leave it out.",
        }
  plugins: { type: array, items: { type: object } }
