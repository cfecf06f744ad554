type: object
properties:
  skills: &paths { type: [string, array], items: { type: string, help: 'Write a path such as "./skills/".' } }
  agents: *paths
  hooks: { type: [string, object], expects: one path or a map, help: Put all hooks in one file. }
